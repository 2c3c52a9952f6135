package org.unseen.incidence;

import java.util.List;
import org.unseen.testkit.EstimatorContract;

class IncidenceContractTest extends EstimatorContract {
    @Override
    protected List<String> specs(String name) {
        return switch (name) {
            case "ice", "ice1", "homogeneous" -> List.of(name, name + ":cutoff=1", name + ":cutoff=3");
            case "jackknife" -> List.of(name, "jackknife:order=5", "jackknife:interpolate=true");
            case "mao-lindsay", "mao-subsamples" -> List.of(name, name + ":order=4", name + ":order=3:monotone=false");
            case "mao-tau" -> List.of(name, "mao-tau:richness=infinite");
            default -> List.of(name);
        };
    }
}
