package umbra;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies point one way. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("umbra");

    /** Any package that is not named here is a feature, and may use them all. */
    @ParameterizedTest(name = "{0} uses only [{1}]")
    @CsvSource({
        "concurrent, ''",
        "storage, concurrent",
        "web, concurrent storage",
        "engine, ''",
        "formats, engine",
        "gpu, engine",
        "security, storage web",
        "jobs, concurrent storage web security"
    })
    void sharedPackagesKnowNoFeature(String name, String allowed) {
        usesOnly("umbra.", name, allowed);
    }

    /** The physics knows nothing of pictures. Each may use {@code umbra.engine} itself as well. */
    @ParameterizedTest(name = "{0} uses only [{1}]")
    @CsvSource({
        "numerics, ''",
        "color, numerics",
        "formula, numerics",
        "spacetime, numerics",
        "geodesic, numerics spacetime",
        "orbit, numerics spacetime geodesic",
        "trace, numerics spacetime geodesic"
    })
    void thePhysicsIsLayered(String name, String allowed) {
        usesOnly("umbra.engine.", name, allowed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "stokes", "disk", "sky"})
    void aSourceOfLightKnowsNothingOfWhatRendersIt(String name) {
        usesOnly("umbra.engine.", name, "numerics color spacetime geodesic orbit trace camera light stokes");
    }

    @Test
    void aPlasmaKnowsOnlyTheDiskInsideIt() {
        usesOnly("umbra.engine.", "plasma", "numerics formula spacetime trace camera stokes disk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"umbra.(*)..", "umbra.engine.(*)..", "umbra.(**)"})
    void noPackagesFormACycle(String slices) {
        slices().matching(slices).should().beFreeOfCycles().check(SOURCE);
    }

    /** Splitting a package made these types public, but they still belong to its family. */
    @ParameterizedTest
    @CsvSource({
        "umbra.jobs.., umbra.jobs.queue..",
        "umbra.jobs.., umbra.jobs.store..",
        "umbra.jobs.., umbra.jobs.worker..",
        "umbra.engine.geodesic.., umbra.engine.geodesic.equations..",
        "umbra.engine.trace.mino.., umbra.engine.trace.mino.simd.."
    })
    void internalsStayInTheirFamily(String family, String internals) {
        noClasses()
                .that()
                .resideOutsideOfPackage(family)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(internals)
                .check(SOURCE);
    }

    @Test
    void engineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("umbra.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "umbra.engine..",
                        "java..",
                        "jdk.incubator.vector",
                        "com.sun.management",
                        "org.hipparchus..",
                        "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void engineHasNoFilesAndNoThreadsOfItsOwn() {
        noClasses()
                .that()
                .resideInAPackage("umbra.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.sql..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.io\\.(File.*|RandomAccessFile)|java\\.util\\.concurrent\\.(Executors|ForkJoinPool|.*ThreadPoolExecutor)")
                .orShould()
                .callMethod(Thread.class, "start")
                .check(SOURCE);
    }

    @Test
    void onlyTheVectorKernelNeedsTheIncubatorModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..simd..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(SOURCE);
    }

    private static void usesOnly(String parent, String name, String allowed) {
        String[] own = Stream.of((name + " " + allowed).strip().split(" ", -1))
                .map(each -> parent + each + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(own[0])
                .should()
                .dependOnClassesThat(resideInAnyPackage(parent + "*..")
                        .and(resideInAnyPackage(own).negate()))
                .allowEmptyShould(true)
                .check(SOURCE);
    }
}
