package org.unseen.shared;

import java.util.List;
import org.unseen.testkit.EstimatorContract;

class SharedContractTest extends EstimatorContract {
    @Override
    protected List<String> specs(String name) {
        return name.equals("shared-ace") ? List.of(name, name + ":cutoff=1", name + ":cutoff=3") : List.of(name);
    }
}
