package org.unseen.formats.internal.grid;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.SequenceInputStream;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.unseen.internal.Workers;

/**
 * Splits the rest of a text on several threads. Each takes a block of lines, on the guess that it starts a row. The guess
 * fails only after a block that ends inside a quoted cell, and that block cannot be split. So at the first row that
 * cannot, all from there on goes back to the text's own splitter, which reads it or says what is wrong with it.
 */
final class ParallelSplit {
    /** Small enough to stay in the processor's cache. */
    static final int BLOCK_BYTES = 1 << 18;

    /** Commits take turns, so more threads than this would wait. */
    private static final int MAX_THREADS = 4;

    private final Splitter whole;
    private final CellDecoder decoder;
    private final int width;
    private final int blockBytes;
    private final LineBlocks blocks;
    private final ByteArrayOutputStream givenBack = new ByteArrayOutputStream();
    private long turn;
    private boolean abandoned;

    ParallelSplit(Splitter whole, CellDecoder decoder, int width, int blockBytes) {
        this.width = width;
        this.whole = whole;
        this.decoder = decoder;
        this.blockBytes = blockBytes;
        this.blocks = new LineBlocks(whole.unsplit());
    }

    void run(Supplier<? extends Skimmer> skimmers, int threads) {
        int used = Math.min(threads, MAX_THREADS);
        new Workers(used, done -> {}).run(used, thread -> {
            boolean finished = false;
            try {
                work(skimmers.get());
                finished = true;
            } finally {
                if (!finished) {
                    abandon();
                }
            }
        });
        whole.resume(new SequenceInputStream(new ByteArrayInputStream(givenBack.toByteArray()), blocks.rest()));
    }

    private void work(Skimmer skimmer) {
        Block block = new Block(blockBytes, width, whole, decoder);
        for (LineBlocks.Filling lines; (lines = blocks.read(block.bytes(), blockBytes)) != null; ) {
            Splitter part = whole.over(block.bytes(), lines.length());
            block.cut(part, lines.length());
            skimmer.skim(block);
            commit(lines, block, part, skimmer);
        }
    }

    private synchronized void commit(LineBlocks.Filling lines, Block block, Splitter part, Skimmer skimmer) {
        while (turn != lines.number() && !abandoned) {
            try {
                wait();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the reading was interrupted");
            }
        }
        if (abandoned) {
            return;
        }
        int committed = 0;
        if (givenBack.size() == 0) {
            block.placeAt(whole.line());
            skimmer.commit(block);
            whole.countAsRead(part);
            committed = part.position();
        }
        if (committed < lines.length()) {
            blocks.end();
            givenBack.write(block.bytes(), committed, lines.length() - committed);
        }
        turn++;
        notifyAll();
    }

    private synchronized void abandon() {
        blocks.end();
        abandoned = true;
        notifyAll();
    }
}
