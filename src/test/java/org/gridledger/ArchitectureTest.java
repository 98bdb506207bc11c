package org.gridledger;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.commands.Command;
import org.gridledger.commands.CommandTypes;
import org.gridledger.events.Event;
import org.gridledger.events.EventType;
import org.gridledger.text.Wrapper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The design, as rules. ArchUnit fails a rule or a layer that matches no class. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Gridledger.class.getProtectionDomain().getCodeSource().getLocation())
            .that(resideInAnyPackage("org.gridledger.."));

    @Test
    void importsPointOneWay() {
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy(resideInAnyPackage("org.gridledger.cli..").or(belongToAnyOf(Gridledger.class)));
        for (String layer : List.of(
                "web",
                "report",
                "queries",
                "document",
                "app",
                "importing",
                "commands",
                "projections",
                "ledger",
                "memo",
                "log",
                "events",
                "binding",
                "market",
                "text")) {
            layers = layers.layer(layer).definedBy("org.gridledger." + layer + "..");
        }
        layers.whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("web")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("cli", "web")
                .whereLayer("queries")
                .mayOnlyBeAccessedByLayers("cli", "web", "report")
                .whereLayer("document")
                .mayOnlyBeAccessedByLayers("cli", "web", "report", "queries")
                .whereLayer("app")
                .mayOnlyBeAccessedByLayers("cli", "web", "report", "queries")
                .whereLayer("importing")
                .mayOnlyAccessLayers("commands", "ledger", "log", "events", "binding", "market", "text")
                .whereLayer("commands")
                .mayOnlyAccessLayers("log", "events", "binding", "market", "text")
                .whereLayer("projections")
                .mayOnlyAccessLayers("log", "events", "binding", "market", "text")
                .whereLayer("ledger")
                .mayOnlyAccessLayers("memo", "log", "events", "binding", "market", "text")
                .whereLayer("memo")
                .mayOnlyAccessLayers("log", "events", "market", "text")
                .whereLayer("log")
                .mayOnlyAccessLayers("events", "market", "text")
                .whereLayer("events")
                .mayOnlyAccessLayers("market", "text")
                .whereLayer("binding")
                .mayOnlyAccessLayers("market", "text")
                .whereLayer("market")
                .mayOnlyAccessLayers("text")
                .whereLayer("text")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"..nem.., ..wem..", "..wem.., ..nem.."})
    void theMarketsDoNotImportEachOther(String one, String other) {
        noClasses()
                .that()
                .resideInAPackage(one)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(other)
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.gridledger.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(topLevelNames()).doesNotHaveDuplicates();
    }

    /** A name of one word seldom says what a class does. */
    @Test
    void underAFifthOfClassNamesAreOneWord() {
        List<String> names = topLevelNames();

        assertThat(names.stream().filter(name -> name.matches("[A-Z][^A-Z]*"))).hasSizeLessThan(names.size() / 5);
    }

    /** Those that we wrote: a name that Micronaut generates starts with a dollar sign. */
    private static List<String> topLevelNames() {
        return PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(type -> type.getName().substring(type.getPackageName().length() + 1))
                .filter(name -> name.matches("[A-Z]\\w*"))
                .toList();
    }

    @Test
    void theMarketEventsAndProjectionsKnowNoFramework() {
        classes()
                .that()
                .resideInAnyPackage(
                        "org.gridledger.text..",
                        "org.gridledger.market..",
                        "org.gridledger.events..",
                        "org.gridledger.log..",
                        "org.gridledger.projections..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage("java..", "org.gridledger..", "org.jspecify.."))
                .check(PRODUCT);
    }

    @Test
    void projectionsKnowNoClockOrStore() {
        noClasses()
                .that()
                .resideInAPackage("org.gridledger.projections..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.sql..", "java.net..")
                .orShould()
                .callMethod(OffsetDateTime.class, "now")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Clock.class)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "java.sql.., org.gridledger.ledger.sqlite..",
        "com.mongodb.., org.gridledger.ledger.mongo..",
        "io.micronaut.., org.gridledger.web..",
        "picocli.., org.gridledger.cli.."
    })
    void aLibraryStaysInItsOwnPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
        assertThat(PRODUCT.that(resideInAnyPackage(home)))
                .anyMatch(own -> own.getDirectDependenciesFromSelf().stream()
                        .anyMatch(use -> resideInAnyPackage(library).test(use.getTargetClass())));
    }

    /** Only a table's cell and a narrative's figure take the value, and each keeps the doubts beside it. */
    @Test
    void whatPresentsAnswersNeverTakesAFigureWithoutItsDoubts() {
        noClasses()
                .that(resideInAnyPackage(
                        "org.gridledger.queries..",
                        "org.gridledger.document..",
                        "org.gridledger.report..",
                        "org.gridledger.web..",
                        "org.gridledger.cli..",
                        "gg.jte.generated.."))
                .and()
                .haveNameNotMatching(".*\\.(Cell|FigureCursor)")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a figure's bare value",
                        (JavaAccess<?> use) -> use.getTargetOwner().isAssignableTo(Wrapper.class)
                                && use.getName().matches("get|value")))
                .check(new ClassFileImporter()
                        .importUrl(Gridledger.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()));
    }

    @Test
    void moneyAndMegawattsAreNeverFloatingPoint() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(
                        "org.gridledger.text..",
                        "org.gridledger.market..",
                        "org.gridledger.events..",
                        "org.gridledger.commands..",
                        "org.gridledger.projections..")
                .should()
                .notHaveRawType(double.class)
                .andShould()
                .notHaveRawType(Double.class)
                .andShould()
                .notHaveRawType(float.class)
                .check(PRODUCT);
    }

    @Test
    void everyEventIsARecordWithAStoredName() {
        classes()
                .that()
                .implement(Event.class)
                .should()
                .beRecords()
                .andShould()
                .beAnnotatedWith(EventType.class)
                .check(PRODUCT);
    }

    @Test
    void everyCommandHasAnAggregateThatDecidesIt() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.isRecord() && type.isAssignableTo(Command.class))
                        .map(JavaClass::getName))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(CommandTypes.all().stream()
                        .map(command -> command.type().getName())
                        .toList());
    }

    @Test
    void everyPackageButTheLibrarysIsMarkedInternal() {
        assertThat(PRODUCT.getPackage("org.gridledger").getSubpackagesInTree())
                .filteredOn(own -> !own.getClasses().isEmpty())
                .hasSizeGreaterThan(10)
                .allSatisfy(own -> assertThat(own.isAnnotatedWith(Internal.class))
                        .as(own.getName())
                        .isTrue());
    }

    @Test
    void thingsAreNamedAsTheMarketNamesThem() {
        classes()
                .should()
                .haveNameNotMatching(".*(Manager|Helper|Utils?|Impl|Dto)")
                .check(PRODUCT);
    }

    /** A rule asks its history for a function's result, and cannot tell whether that was remembered, stored or worked out. */
    @Test
    void noRuleKnowsOfACache() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.gridledger.projections..",
                        "org.gridledger.commands..",
                        "org.gridledger.market..",
                        "org.gridledger.events..",
                        "org.gridledger.log..")
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("org.gridledger.memo..", "org.gridledger.app.cache..", "java.lang.ref..")
                                .or(JavaClass.Predicates.simpleNameContaining("Cache")))
                .check(PRODUCT);
    }
}
