package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * What an estimator estimates, and the range in which that lies. No estimate or confidence limit leaves the range.
 *
 * <pre>{@code
 * static final Quantity DOMINANCE = Quantity.of("dominance", 0, 1);
 *
 * Descriptor.pointEstimate("berger-parker", SingleSample.class, description, citation).withQuantity(DOMINANCE);
 * Estimate.of(DOMINANCE, sample, share);
 * }</pre>
 */
public final class Quantity {
    /**
     * A number of species: in one community, in several subsamples, or shared. It is what an estimator estimates unless
     * it says otherwise. Its floor is 0, and an estimate of it is also never below the number observed.
     */
    public static final Quantity RICHNESS = new Quantity("richness", 0, Double.POSITIVE_INFINITY);

    private final String name;
    private final double floor;
    private final double ceiling;

    private Quantity(String name, double floor, double ceiling) {
        this.name = name;
        this.floor = floor;
        this.ceiling = ceiling;
    }

    /**
     * A quantity other than richness.
     *
     * @param name lower-case words joined by hyphens, for the {@code quantity} column
     * @param floor the least value; may be negative infinity
     * @param ceiling the greatest value, above the floor; may be infinite
     */
    public static Quantity of(String name, double floor, double ceiling) {
        checkArgument(!name.equals(RICHNESS.name), "for richness, use Quantity.RICHNESS");
        checkArgument(floor < ceiling, "floor must be below ceiling, but they are %s and %s", floor, ceiling);
        return new Quantity(Names.check(name, "a quantity's name"), floor, ceiling);
    }

    /** The name that tables print. */
    public String name() {
        return name;
    }

    /** The least value. */
    public double floor() {
        return floor;
    }

    /** The greatest value. */
    public double ceiling() {
        return ceiling;
    }

    /** Whether this is {@link #RICHNESS}. */
    public boolean isRichness() {
        return name.equals(RICHNESS.name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity that
                && name.equals(that.name)
                && floor == that.floor
                && ceiling == that.ceiling;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name + " from " + floor + " to " + ceiling;
    }
}
