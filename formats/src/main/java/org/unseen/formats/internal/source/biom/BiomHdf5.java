package org.unseen.formats.internal.source.biom;

import com.google.common.primitives.Bytes;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.StringData;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Input;
import org.unseen.formats.internal.grid.CellDecoder;

/** BIOM 2.x: HDF5 with the table in compressed sparse form, of which the copy by sample is read. */
final class BiomHdf5 {

    /** The datasets as stored. Sample s has the entries from {@code starts[s]} to {@code starts[s + 1]}. */
    private record Stored(List<String> species, List<String> samples, Numbers starts, Numbers rows, Numbers values) {}

    /** An array of any of the primitive types that writers choose. */
    private record Numbers(Object array) {
        int length() {
            return Array.getLength(array);
        }

        double get(int index) {
            if (array instanceof double[] doubles) {
                return doubles[index];
            }
            return array instanceof int[] ints ? ints[index] : ((Number) Array.get(array, index)).doubleValue();
        }
    }

    private BiomHdf5() {}

    static Contents read(Input input, ReadContext reading) throws IOException {
        reading.describe("a BIOM 2 table");
        Stored stored = input.asFile(file -> load(file, input.packedBytes()));
        Numbers starts = stored.starts();
        int samples = stored.samples().size();
        int entries = stored.values().length();
        if (starts.length() != samples + 1
                || starts.get(0) != 0
                || starts.get(samples) != entries
                || stored.rows().length() != entries) {
            throw BiomTable.inconsistent("its arrays differ in length");
        }
        BiomTable table = new BiomTable(stored.species(), stored.samples(), reading);
        for (int sample = 0; sample < samples; sample++) {
            double end = starts.get(sample + 1);
            if (!(end >= starts.get(sample) && end <= entries)) {
                throw BiomTable.inconsistent("its samples' offsets are out of order");
            }
            for (int entry = (int) starts.get(sample); entry < end; entry++) {
                table.add(stored.rows().get(entry), sample, stored.values().get(entry));
            }
        }
        return table.toMatrix();
    }

    private static Stored load(Path file, long packedBytes) throws IOException {
        // With a channel of our own, nothing is left open when the library gives up on a file.
        try (FileChannel channel = FileChannel.open(file)) {
            HdfFile hdf = new HdfFile(channel);
            return new Stored(
                    ids(dataset(hdf, packedBytes, "observation", "ids")),
                    ids(dataset(hdf, packedBytes, "sample", "ids")),
                    numbers(dataset(hdf, packedBytes, "sample", "matrix", "indptr")),
                    numbers(dataset(hdf, packedBytes, "sample", "matrix", "indices")),
                    numbers(dataset(hdf, packedBytes, "sample", "matrix", "data")));
        } catch (RuntimeException | StackOverflowError e) {
            throw Refusal.damaged("the HDF5 file", e);
        } catch (OutOfMemoryError e) {
            throw Heap.blameFile(file, "the HDF5 file", e);
        }
    }

    private static Dataset dataset(HdfFile hdf, long packedBytes, String... path) {
        Node node = hdf;
        for (String name : path) {
            node = node instanceof Group group ? group.getChild(name) : null;
            // A link could lead into any other file.
            if (node == null || node.isLink()) {
                throw new Refusal("this HDF5 file is not a BIOM table, or is damaged: it has no "
                        + String.join("/", path) + ". Give BIOM, or the table as CSV.");
            }
        }
        Dataset dataset = (Dataset) node;
        if (!Limits.allowsExpansion(packedBytes, dataset.getSizeInBytes())) {
            throw Input.expandsTooFar();
        }
        return dataset;
    }

    private static List<String> ids(Dataset dataset) {
        if (dataset.getSize() == 0) {
            return List.of();
        }
        if (!(dataset.getDataType() instanceof StringData fixed && dataset instanceof DatasetBase stored)) {
            return List.of((String[]) dataset.getDataFlat());
        }
        // NumPy's strings of one length are declared ASCII, but hold UTF-8.
        ByteBuffer buffer = stored.getDataBuffer();
        byte[] id = new byte[fixed.getSize()];
        CellDecoder decoder = new CellDecoder();
        List<String> ids = new ArrayList<>();
        while (ids.size() < dataset.getSize()) {
            buffer.get(id);
            int end = Bytes.indexOf(id, (byte) 0);
            ids.add(decoder.decodeWithPadding(id, 0, end < 0 ? id.length : end).stripTrailing());
        }
        return ids;
    }

    private static Numbers numbers(Dataset dataset) {
        if (dataset.getSize() == 0) {
            return new Numbers(new int[0]);
        }
        Object array = dataset.getDataFlat();
        if (!(Array.get(array, 0) instanceof Number)) {
            throw BiomTable.inconsistent(dataset.getName() + " holds no numbers");
        }
        return new Numbers(array);
    }
}
