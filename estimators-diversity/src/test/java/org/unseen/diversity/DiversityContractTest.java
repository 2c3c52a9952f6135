package org.unseen.diversity;

import org.unseen.testkit.EstimatorContract;

class DiversityContractTest extends EstimatorContract {}
