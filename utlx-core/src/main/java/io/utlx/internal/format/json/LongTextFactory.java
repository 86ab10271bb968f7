package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.core.util.TextBuffer;
import io.utlx.config.Limits;
import io.utlx.internal.format.TextPieces;
import io.utlx.internal.limit.Limit;
import java.io.IOException;

/** Makes parsers for tokens of any length. Jackson's own hold a long string three times at once. */
final class LongTextFactory extends JsonFactory {
    /** Up to this many characters, the copies do not matter. */
    static final int SHORT = (int) (Limit.longestToken(Limits.defaults()) / 4);

    private static final long serialVersionUID = 1L;

    private final transient Limits limits;

    LongTextFactory(JsonFactoryBuilder settings, Limits limits) {
        super(settings);
        this.limits = limits;
    }

    @Override
    protected IOContext _createContext(ContentReference content, boolean managed) {
        return new IOContext(
                _streamReadConstraints,
                _streamWriteConstraints,
                _errorReportConfiguration,
                _getBufferRecycler(),
                content,
                managed) {
            @Override
            public TextBuffer constructReadConstrainedTextBuffer() {
                return new Token(_bufferRecycler, limits);
            }
        };
    }

    private static final class Token extends TextBuffer {
        private final Limits limits;

        Token(BufferRecycler recycler, Limits limits) {
            super(recycler);
            this.limits = limits;
        }

        /** A string, for which the buffer is let go before the one large block is needed. */
        @Override
        public String contentsAsString() throws IOException {
            if (!hasTextAsCharacters() || size() <= SHORT) {
                return super.contentsAsString();
            }
            TextPieces text = new TextPieces("", limits);
            contentsToWriter(text.writer());
            // What the buffer leaves free is in small parts, in which a larger block may find no room.
            Limit.checkCopy("A string of JSON", text.length(), text::isWide, limits);
            resetWithEmpty();
            resetWithString(text.join());
            return super.contentsAsString();
        }

        /** A key or a number. */
        @Override
        public char[] contentsAsArray() throws IOException {
            if (size() > Limit.longestToken(limits)) {
                throw Limit.tokenTooLong("A key or number of JSON", limits);
            }
            return super.contentsAsArray();
        }
    }
}
