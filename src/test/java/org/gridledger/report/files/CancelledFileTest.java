package org.gridledger.report.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.log.Cancellation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The kinds of file that are slow to make stop part-way, when a server's time is up or its client has gone. */
class CancelledFileTest {
    @ParameterizedTest
    @EnumSource(names = {"DOCX", "PDF", "XLSX"})
    void stopsWithinOneLongTable(FileType type) {
        Document document = Document.titled("Synthetic")
                .table(Table.of("Rows", IntStream.range(0, 300).boxed().toList())
                        .column("Row", row -> "Row " + row)
                        .build())
                .build();
        AtomicInteger tests = new AtomicInteger();
        Runnable cancelAtTheThirdTest = () -> {
            if (tests.incrementAndGet() >= 3) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> Cancellation.during(cancelAtTheThirdTest, () -> type.render(document, "")))
                .isInstanceOf(CancellationException.class);
    }
}
