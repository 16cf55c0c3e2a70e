package org.sqp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sqp4j.cli.Call.sqp4j;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesTest {
    @TempDir
    Path folder;

    @Test
    void aReportHasPlotsAndMultipliersAndLoadsNothing() throws IOException {
        String page = report(Models.MINIMIZE);

        assertThat(page).contains("Objective", "Residuals", "Path of the iterates", "infeasible");
        assertThat(page).containsPattern("<td>active<td><td>[0-9.]+<td>3<td>-(1\\R|1\\.0000|0\\.9999)");
        assertThat(page).doesNotContain("NaN", "<script", "src=", "href=", "url(");
    }

    @Test
    void aValueThatIsMerelyNearItsBoundIsNotActive() throws IOException {
        String near = Models.MINIMIZE.replace("r\n1 3\nb\n1 1.5\n", "r\n1 9\nb\n1 3.000001\n") + "x2\n0 3\n1 2\n";

        assertThat(report(near)).contains("<td>inactive<td><td>3<td>3.000001").doesNotContain("<td>active");
    }

    @Test
    void namesInAReportStayText() throws IOException {
        Files.writeString(folder.resolve("m.col"), "<script>x</script>\n\"%s&y\n");
        Files.writeString(folder.resolve("m.row"), "<img src=row>\nobjective\n");

        String page = report(Models.INFEASIBLE);

        assertThat(page).doesNotContain("<script", "<img").contains("&lt;script&gt;x", "&quot;%s&amp;y");
        assertThat(page).contains("<tr class=\"violated\"><td>&lt;img src=row&gt;");
    }

    @Test
    void aReportCopesWithNothingToDraw() throws IOException {
        String fixed = Models.MINIMIZE.replace("b\n1 1.5\n3\n", "b\n4 1\n4 1\n");

        assertThat(report(fixed)).doesNotContain("saddle");
        for (String page : List.of(report(Models.UNDEFINED), report(fixed), report(Models.MINIMIZE, "time_limit=0"))) {
            assertThat(page).contains("Variables").doesNotContainPattern("=\"[^\"]*(NaN|Infinity)");
        }
    }

    @Test
    void anInfeasibleReportLeadsWithTheConflict() throws IOException {
        assertThat(report(Models.INFEASIBLE))
                .containsSubsequence(
                        "<h2>Conflict", ".nl row 1<td>constraint", ".nl column 2<td>lower bound<td>2<td>", "<dl>");
        assertThat(report(Models.UNDEFINED)).doesNotContain("<title>Objective");
    }

    @Test
    void compareSaysWhyItRefusedAndWritesNamesAsText() throws IOException {
        Path csv = folder.resolve("table.csv");
        Path model = Models.write(folder, "=1+1,a", Models.MINIMIZE);

        Call call = sqp4j(
                "compare", "-c", "", "-c", "algorithm=feasible-eqp gradient=finite-difference", "--csv", csv, model);

        assertThat(call.out()).contains("#2 on =1+1,a: refused: a feasible method needs exact gradients");
        assertThat(Files.readAllLines(csv))
                .hasSize(3)
                .anyMatch(row -> row.startsWith("\"'=1+1,a\",\"defaults\",optimal,2."))
                .anyMatch(row -> row.contains(",refused,,,0,0,"));
    }

    @Test
    void compareMarksTheWorseOfTwoOptima() throws IOException {
        // A loose tolerance stops a barrier method well short of the optimum.
        Call call = sqp4j(
                "compare",
                "-c",
                "",
                "-c",
                "tolerance=0.1 barrier_update=monotone",
                Models.write(folder, "m", Models.MAXIMIZE));

        assertThat(call.out())
                .containsPattern("m +-2.50000\\d +\\d+ +[0-9.]+ +-2\\.\\d+\\* ")
                .containsPattern("#2 +1 of 1 +0 +1 ");
    }

    @Test
    void compareGivesATableAndProfiles() throws IOException {
        Call call = sqp4j("compare", "-c", "", "-c", "max_iterations=0", "--profiles", folder, "hs071", "hs035");

        assertThat(call.exit()).isZero();
        assertThat(call.out())
                .containsPattern("hs071 +17.0140\\d +\\d+ +[0-9.]+ +iteration_limit")
                .containsPattern("#1 +2 of 2 +0 +0 +1.000 +1.000 +1.000 +defaults")
                .containsPattern("#2 +0 of 2 +0 +0 +- +- +- +max_iterations=0");
        assertThat(Files.readString(folder.resolve("evaluations.svg")))
                .contains("defaults (2 solved)", "max_iterations=0 (0 solved)");
        assertThat(folder.resolve("seconds.svg")).exists();
    }

    private String report(String model) throws IOException {
        return report(model, "time_limit=infinity");
    }

    private String report(String model, String setting) throws IOException {
        Path page = folder.resolve("new/report.html");
        Files.deleteIfExists(page);
        Call call = sqp4j("solve", "--report", page, setting, Models.write(folder, "m", model));
        assertThat(call.err()).isEmpty();
        return Files.readString(page);
    }
}
