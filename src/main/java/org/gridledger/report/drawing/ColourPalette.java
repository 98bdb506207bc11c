package org.gridledger.report.drawing;

import java.util.List;

/** Colours that stay apart for colour-blind readers. None carries meaning alone. */
final class ColourPalette {
    static final int PAPER = 0xffffff;
    static final int INK = 0x1a1a1a;
    static final int QUIET = 0x555555;
    static final int RULE = 0xd9d9d9;
    static final int SHADE = 0xf0f0f0;
    static final int GREY = 0x8a8a8a;
    static final int BLUE = 0x0060a0;
    static final int RED = 0xb83a00;
    static final int GREEN = 0x00785a;
    static final int AMBER = 0x9a6700;
    static final int PURPLE = 0x8f4a8b;

    /** For the layers of a stack. */
    static final List<Integer> LOW_TO_HIGH = List.of(BLUE, 0x5b9bc8, 0xbcd7ea, 0xf6d9a8, 0xe58f4d, RED);

    private ColourPalette() {}

    /** The colour at a fifth of its strength. */
    static int tint(int colour) {
        int tint = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            tint |= (204 + ((colour >> shift) & 0xff) / 5) << shift;
        }
        return tint;
    }
}
