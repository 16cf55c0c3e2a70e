package org.example.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.example.spark.Multistart.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.sqp4j.Solver;

class MultistartTest {
    @AutoClose
    private static final JavaSparkContext SPARK = new JavaSparkContext(new SparkConf()
            .setAppName("test")
            .setMaster("local[2]")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false"));

    @Test
    void manyStartsFindTheGlobalMinimumThatOneMisses() {
        List<Answer> answers = Multistart.run(SPARK, 40, 4, "tolerance=1e-8");

        assertEquals(-1.0316284535, Multistart.best(answers).orElseThrow().objective(), 1e-9);
        assertTrue(Solver.defaults().solve(Multistart.problem()).objective() > -1);
    }

    @Test
    void theAnswersDoNotDependOnThePartitions() {
        assertEquals(Multistart.run(SPARK, 12, 1), Multistart.run(SPARK, 12, 5));
    }

    @Test
    void theOptionsReachTheTasks() {
        assertTrue(
                Multistart.best(Multistart.run(SPARK, 4, 2, "max_iterations=0")).isEmpty());
    }

    @Test
    void aSolveThatThrowsIsAnAnswerToo() {
        List<Answer> answers = Multistart.run(SPARK, 4, 2, "algorithm=line-search-sqp", "qp_solver=equality");

        assertEquals(4, answers.size());
        assertTrue(answers.get(3).message().contains("RefusedException"), answers::toString);
    }
}
