package org.gridledger.importing.nem.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.NoticeIssued;
import org.gridledger.testing.Cli;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic notices, as analysts' programs save them. */
class SavedNoticesTest {
    private static final String DATE = "'EFFECTIVEDATE':'2025-03-04T09:00:00'";

    private static List<Event> json(String withApostrophes) {
        return eventsOf(withApostrophes.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'NOTICEID':7," + DATE + ",'EXTERNALREFERENCE':'Heading','REASON':['One','','Two']}]",
                "[{'REASON':['One\\n','\\r\\n',null,'Two\\n'],'NOTICEID':7," + DATE
                        + ",'EXTERNALREFERENCE':'Heading'}]",
                "{'data':[{'NOTICEID':[7]," + DATE
                        + ",'EXTERNALREFERENCE':['Heading'],'REASON':['One\\n\\nTwo'],'TAGS':[1]}]}"
            })
    void aListGivesItsLines(String saved) {
        NoticeIssued notice = (NoticeIssued) json(saved).get(0);

        assertThat(List.of(notice.notice(), notice.subject(), notice.text()))
                .containsExactly("7", "Heading", "One\n\nTwo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'REASON':{'text':'One'}", "'REASON':[['One']]", "'REASON':'One','TYPEID':['A','B']"})
    void anyOtherShapeIsRefusedAndNotTakenForNoText(String fields) {
        assertThatThrownBy(() -> json("[{'NOTICEID':7," + DATE + ",'EXTERNALREFERENCE':'Heading'," + fields + "}]"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("test.csv:1", "where text is wanted");
    }

    @Test
    void oneLineMayHoldMoreThanIsEverReadWhole() {
        String text = "Synthetic wording é, ".repeat(450).strip();
        String saved = IntStream.rangeClosed(1, 2000)
                .mapToObj(id -> "{'NOTICEID':" + id + "," + DATE + ",'REASON':'" + text + "'}")
                .collect(Collectors.joining(",", "[", "]"));

        assertThat(saved.length()).isGreaterThan(16 << 20);
        assertThat(json(saved))
                .hasSize(2000)
                .allSatisfy(notice -> assertThat(((NoticeIssued) notice).text()).isEqualTo(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"45750", "45750.0", "45750.00", "45750.000", "45750.000000"})
    void aNumberWithDecimalsIsTheSameNoticeInEveryKindOfFile(String number) {
        List<List<Event>> read = List.of(
                json("[{'NOTICEID':" + number + "," + DATE + ",'REASON':'One'}]"),
                json("[{'NOTICEID':'" + number + "'," + DATE + ",'REASON':'One'}]"),
                eventsOf("NOTICEID,EFFECTIVEDATE,REASON\n" + number + ",2025/03/04 09:00:00,One\n"),
                eventsOf("MARKET NOTICE\nCreation Date : 04/03/2025 09:00:00\nNotice ID : " + number
                        + "\nReason :\nOne\nEND OF REPORT\n"));

        assertThat(read)
                .allSatisfy(
                        events -> assertThat(events).extracting(Event::notice).containsExactly("45750"));
    }

    @Test
    void aTablesThousandsPointIsNoDecimalPointInANumber() {
        assertThat(eventsOf("NOTICEID;EFFECTIVEDATE;REASON\n45.000;2025/03/04 09:00:00;One\n"))
                .extracting(Event::notice)
                .containsExactly("45000");
    }

    @Test
    void aLogThatIsSavedAgainWithDecimalsAddsNoSecondNotice(@TempDir Path folder) throws IOException {
        Cli cli = Cli.in(folder);
        for (String number : List.of("45750.0", "45750", "45750.00")) {
            cli.text(
                    "import",
                    Files.writeString(
                            folder.resolve("log.csv"),
                            "command,at,notice,subject\nissue-notice,2025-03-04 09:00," + number + ",Heading\n"));
        }

        assertThat(cli.json("events").findValuesAsText("notice")).containsExactly("45750");
    }
}
