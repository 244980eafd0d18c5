package org.biomeforge.android.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.app.Application;
import android.content.ContentResolver;
import android.net.Uri;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;

/** Saving over a longer file, through providers that refuse some modes. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 34, application = Application.class)
public class DocumentWriterTest {
    private static final String OLD = "{\"an older\": \"and longer map\"}";
    private static final String NEW = "{\"new\": 1}";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** @param isPipe whether the provider's stream cannot be truncated */
    private String save(List<String> modes, Exception refusal, boolean isPipe) throws IOException {
        Path file = Files.writeString(folder.newFile().toPath(), OLD);
        ContentResolver provider = mock(ContentResolver.class);
        when(provider.openInputStream(any())).then(call -> Files.newInputStream(file));
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            when(provider.openOutputStream(any(), any())).then(call -> {
                String mode = call.getArgument(1);
                if (!modes.contains(mode)) {
                    throw refusal;
                }
                if (mode.endsWith("t")) {
                    open.setLength(0);
                }
                OutputStream out = new FileOutputStream(open.getFD());
                return isPipe ? new FilterOutputStream(out) : out;
            });
            new DocumentWriter(provider, Uri.parse("content://documents/1")).write(NEW.getBytes(UTF_8));
        }
        return Files.readString(file);
    }

    @Test
    public void noTailOfTheOldFileIsLeftWhicheverModeIsTaken() throws IOException {
        for (Exception refusal : List.of(
                new FileNotFoundException("Unsupported mode: wt"),
                new IllegalArgumentException("Unsupported mode: wt"),
                new UnsupportedOperationException(),
                new SecurityException())) {
            for (String mode : List.of("wt", "rwt", "w")) {
                assertThat(save(List.of(mode), refusal, false)).as(mode).isEqualTo(NEW);
            }
            assertThat(save(List.of("w"), refusal, true)).hasSameSizeAs(OLD).isEqualToIgnoringWhitespace(NEW);
        }
    }

    @Test
    public void aProviderThatTakesNoModeIsAnError() {
        assertThatThrownBy(() -> save(List.of(), new SecurityException(), false))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("does not allow");
    }
}
