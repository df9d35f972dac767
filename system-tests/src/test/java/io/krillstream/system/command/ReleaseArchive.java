package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.internal.Release;
import io.krillstream.system.support.Checkout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One of the archives that the build has made. */
record ReleaseArchive(String kind) {
    private static final String NAME = "krillstream-" + Release.NUMBER;

    Path zip() {
        return Checkout.HOME.resolve("distribution/target/" + NAME + "-" + kind + ".zip");
    }

    /** Unpacks it as a user who is not root, and returns what a script printed there. */
    String run(Path folder, String script) throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.copy(zip(), folder.resolve("archive.zip"));
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                        : List.of());
        command.addAll(List.of(
                "sh",
                "-ec",
                "[ $(id -u) != 0 ]; unzip -q archive.zip -d 'un packed'; kit=$PWD/'un packed'/" + NAME
                        + "; PATH=$kit:$PATH; mkdir desk; cd desk; " + script));
        ProcessBuilder run = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        run.environment()
                .putAll(Map.of(
                        "KRILL_STATE_DIR",
                        folder.resolve("state").toString(),
                        "KRILL_CLASS_DATA",
                        "off",
                        "JAVA_HOME",
                        System.getProperty("java.home")));

        int code = run.start().waitFor();
        assertThat(code).as(Files.readString(folder.resolve("log"))).isZero();
        return Files.readString(folder.resolve("log"));
    }
}
