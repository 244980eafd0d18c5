package org.biomeforge.fuzz;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the fuzzer's checks on its seeds and past findings, with no fuzzer. */
class ReplayTest {
    @TestFactory
    List<DynamicTest> seedsAreReadAndPastFindingsAreReadOrRefused(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Target target : Target.all(new Sandbox(folder))) {
            target.seeds().forEach((name, file) -> tests.add(dynamicTest(target + "/" + name, () -> target.use(file))));
            target.cases()
                    .forEach((name, file) ->
                            tests.add(dynamicTest(target + "/" + name, () -> target.useOrRefuse(file))));
        }
        return tests;
    }
}
