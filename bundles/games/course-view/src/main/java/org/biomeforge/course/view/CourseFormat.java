package org.biomeforge.course.view;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.course.Named;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.file.CourseWriter;

/** The kinds of file that a course is written as. */
public enum CourseFormat implements Named {
    JSON,
    PNG,
    GLB;

    /** @throws InputException if none has that file's ending */
    public static CourseFormat forFile(String name) {
        List<String> endings =
                Arrays.stream(values()).map(format -> "." + format.id()).toList();
        String ending =
                name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
        if (!endings.contains(ending)) {
            throw new InputException(name + ": " + Suggestions.unknown("file ending", ending, endings));
        }
        return values()[endings.indexOf(ending)];
    }

    public void write(PlayedCourse played, OutputStream out) throws IOException {
        switch (this) {
            case JSON -> out.write(CourseWriter.toJson(played).getBytes(StandardCharsets.UTF_8));
            case PNG -> new CoursePicture(played).writeTo(out);
            case GLB -> new CourseModel(played).writeTo(out);
        }
    }
}
