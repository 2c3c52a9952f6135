package org.unseen.spark.internal;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class EstimatorsFunctionTest {
    @Test
    void anExecutorThatLacksAPluginSaysHowToSendIt() {
        EstimatorsFunction sent =
                SerializationUtils.roundtrip(new EstimatorsFunction(SampleKind.ABUNDANCE, List.of("zelterman"), 0.95));
        Thread executor = Thread.currentThread();
        ClassLoader withPlugin = executor.getContextClassLoader();
        executor.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> sent.call(new byte[0], 0L, new byte[0]))
                    .withMessageContainingAll("There is no estimator 'zelterman'", "pass its jar with --jars");
        } finally {
            executor.setContextClassLoader(withPlugin);
        }
    }
}
