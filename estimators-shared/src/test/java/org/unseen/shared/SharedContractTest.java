package org.unseen.shared;

import java.util.List;
import org.unseen.Descriptor;
import org.unseen.testkit.EstimatorContract;

class SharedContractTest extends EstimatorContract {
    @Override
    protected List<String> specs(String name) {
        return switch (name) {
            case "shared-ace" -> List.of(name, name + ":cutoff=1", name + ":cutoff=3");
            case "shared-pan" -> List.of(name, name + ":small-sample=false");
            default -> List.of(name);
        };
    }

    @Override
    protected boolean isSymmetric(Descriptor<?> estimator) {
        return true;
    }
}
