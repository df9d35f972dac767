package io.krillstream.echo.echogram;

import java.awt.image.BufferedImage;

/** Pixels, with lettering of its own, since a ship's server often has no fonts. */
final class Canvas {

    static final int LETTER_WIDTH = 8;
    static final int LETTER_HEIGHT = 10;

    private static final String LETTERS = "0123456789ABCDEFHIKLMNOPRSTUVZ-:.,GWY";

    // For each letter, five rows of three dots. Each row is one octal digit.
    private static final String DOTS =
            "75557 26227 71747 71717 55711 74717 74757 71111 75757 75717 25755 65656 34443 65556 74647 74644 55755 "
                    + "72227 55655 44447 57755 65555 25552 65644 65655 34216 72222 55557 55552 71247 00700 02020 00002 00024 74557 55775 55222";

    final BufferedImage image;

    Canvas(int width, int height) {
        this.image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        fill(0, 0, width, height, 0xFFFFFF);
    }

    void fill(int left, int top, int width, int height, int colour) {
        for (int y = Math.max(0, top); y < Math.min(image.getHeight(), top + height); y++) {
            for (int x = Math.max(0, left); x < Math.min(image.getWidth(), left + width); x++) {
                image.setRGB(x, y, colour);
            }
        }
    }

    /** Gives the place where the next letter would go. A letter that it lacks is a space. */
    int write(int left, int top, String text) {
        for (int i = 0; i < text.length(); i++) {
            int letter = LETTERS.indexOf(text.charAt(i));
            for (int dot = 0; dot < 15 && letter >= 0; dot++) {
                if (((DOTS.charAt(6 * letter + dot / 3) - '0') & (4 >> (dot % 3))) != 0) {
                    fill(left + LETTER_WIDTH * i + 2 * (dot % 3), top + 2 * (dot / 3), 2, 2, 0x222222);
                }
            }
        }
        return left + LETTER_WIDTH * text.length();
    }
}
