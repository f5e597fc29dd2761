package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import tools.jackson.databind.JsonNode;

/** The messages of docs/protocol.md, and the life of the server. */
@Timeout(120)
class ServeTest {
    private static final String SMALL_FIT = "'arguments':['fit','--model','toeplitz','--cov','S','--samples','20'],"
            + "'inputs':{'S':{'matrix':{'rows':[[2,1],[1,4]]}}}";
    /** This would take days. */
    private static final String ENDLESS = "'arguments':['degree','--model','generic:9,20','--no-cache','--threads=1']";

    private final Connection server = new Connection();

    ServeTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        server.close();
    }

    @Test
    void greetsAndAnswersWithEveryFormOfTheResult() {
        server.send("{" + SMALL_FIT + ",'html':true,'id':41}");
        JsonNode reply = server.receive();

        assertThat(server.greeting.get("protocol").asInt()).isEqualTo(1);
        assertThat(reply.propertyNames())
                .containsExactly("id", "status", "result", "text", "html", "warnings", "error");
        assertThat(reply.get("id").asInt()).isEqualTo(41);
        // A Toeplitz matrix of size 2 is estimated by the means of the diagonals.
        assertThat(Run.numbers(reply.at("/result/theta"))).containsExactly(new double[] {3, 1}, within(1e-12));
        assertThat(reply.get("text").asString()).contains("Guarantee");
        assertThat(reply.get("html").asString()).contains("<svg");
        assertThat(reply.get("error").isNull()).isTrue();
    }

    @Test
    void readsFilesFromTheDirectoryOfTheRequestAsTheCommandLineDoes() {
        String folder = Path.of("../examples").toAbsolutePath().toString().replace('\\', '/');
        server.send("{'id':1,'directory':'" + folder + "','html':null,"
                + "'arguments':['fit','--model','toeplitz','--data','data/dental.csv','--no-cache']}");
        JsonNode reply = server.receive();

        String line = "fit --model toeplitz --data DATA/dental.csv";
        assertThat(reply.get("result")).isEqualTo(Run.json(line));
        assertThat(reply.get("text").asString())
                .isEqualTo(Run.of(line + " --no-cache").out());
        assertThat(reply.get("html").isNull()).isTrue();
    }

    @Test
    void noOptionOutlivesItsRun() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
        CommandLine line = LincovCommand.commandLine(terminal, "");
        line.getSubcommands().forEach((name, command) -> {
            line.parseArgs(name, "--help");
            String initial = values(command);
            for (OptionSpec option : command.getCommandSpec().options()) {
                if (option.usageHelp()) {
                    continue;
                }
                line.parseArgs(name, "--help", option.longestName() + "=" + someValue(option));
                assertThat(values(command)).as(option.longestName()).isNotEqualTo(initial);

                line.parseArgs(name, "--help");
                assertThat(values(command))
                        .as(name + " " + option.longestName())
                        .isEqualTo(initial);
            }
        });
    }

    private static String values(CommandLine command) {
        return Arrays.deepToString(command.getCommandSpec().options().stream()
                .map(option -> option.<Object>getValue())
                .toArray());
    }

    private static String someValue(OptionSpec option) {
        Object[] constants = option.type().getEnumConstants();
        if (constants != null) {
            return constants[constants.length - 1].toString();
        }
        if (option.type() == Charset.class) {
            return "UTF-8";
        }
        return option.typeInfo().isBoolean() ? "true" : option.type() == Character.class ? "," : "4321";
    }

    @Test
    void aCommandWithoutJsonHasOnlyText() {
        server.send("{'id':1,'arguments':['trees','3']}");
        JsonNode reply = server.receive();

        assertThat(reply.get("result").isNull()).isTrue();
        assertThat(reply.get("text").asString().lines()).hasSize(2);
    }

    @Test
    void aFailureKeepsTheWarningsOfTheInput() {
        JsonNode reply = server.ask(
                "fit|--model|toeplitz:3|--data|d", Map.of("d", Map.of("text", "name,a,b\nx,1.5,2\ny,2,1\nz,4,4\n")));

        assertThat(reply.get("status").asInt()).isEqualTo(2);
        assertThat(reply.get("error").asString()).startsWith("Bad toeplitz model");
        assertThat(reply.at("/warnings/0").asString()).contains("Set aside", "--columns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fit --help                                                      |   | not valid JSON
            [1]                                                             |   | must be a JSON object
            {'arguments':['plugins']}                                       |   | needs the field 'id'
            {'id':1.5}                                                      |   | a whole number
            {'id':99999999999999999999}                                     |   | out of range
            {'id':3}                                                        | 3 | needs the field 'arguments'
            {'id':3,'arguments':['plugins'                                  | 3 | not valid JSON
            {'id':3,'arguments':['plugins']} {}                             | 3 | only one message
            {'id':3,'arguments':'plugins'}                                  | 3 | must hold a list
            {'id':3,'arguments':['trees',3]}                                | 3 | text in quotes
            {'id':3,'arguments':['plugins'],'colour':1}                     | 3 | no field 'colour'
            {'id':3,'arguments':['serve']}                                  | 3 | another server
            {'id':3,'arguments':['fit','--model=toeplitz','--colour']}      | 3 | Unknown option
            {'id':3,'arguments':['@pom.xml']}                               | 3 | '@pom.xml'
            {'id':3,'inputs':{'S':{}}}                                      | 3 | S: An input needs exactly one
            {'id':3,'inputs':{'S':{'matrix':{'rows':[[1,0],[1,1]]}}}}       | 3 | S: The matrix is not symmetric
            {'id':3,'inputs':{'S':{'matrix':{'rows':[[null]]}}}}            | 3 | finite
            {'id':3,'inputs':{'S':{'matrix':{'rows':[[1]],'names':[]}}}}    | 3 | one for each row
            {'id':3,'inputs':{'d':{'table':{'columns':[{'name':'a'}]}}}}    | 3 | either numbers
            {'id':3,'inputs':{'d':{'table':{'columns':[]}}}}                | 3 | no columns
            """)
    void refusesABadMessageAndGoesOn(String line, String id, String message) {
        server.send(line);
        server.send("\r");
        server.send("{'id':4," + SMALL_FIT + "}\r");
        JsonNode reply = server.receive();

        assertThat(reply.get("id").toString()).isEqualTo(String.valueOf(id));
        assertThat(reply.get("status").asInt()).isEqualTo(2);
        assertThat(reply.get("error").asString()).contains(message);
        assertThat(server.receive().get("status").asInt()).isZero();
    }

    @Test
    void refusesTextThatIsNotUtf8() {
        server.write("{\"id\":1,\"arguments\":[\"é\"]}".getBytes(StandardCharsets.ISO_8859_1));

        assertThat(server.receive().get("error").asString()).contains("UTF-8");
    }

    @Test
    void cancelsRunningAndWaitingRequestsAndGoesOn() throws InterruptedException {
        server.send("{'id':1," + ENDLESS + "}");
        server.send("{'id':2," + ENDLESS + "}");
        server.send("{'id':3," + SMALL_FIT + "}");
        Thread.sleep(300);
        server.send("{'cancel':2}");
        server.send("{'cancel':99}");
        server.send("{'cancel':1}");

        for (int id = 1; id <= 3; id++) {
            JsonNode reply = server.receive();
            assertThat(reply.get("id").asInt()).isEqualTo(id);
            assertThat(reply.get("status").asInt()).isEqualTo(id < 3 ? 130 : 0);
        }
    }

    @Test
    void endsWithItsInputDuringARequest() throws Exception {
        server.send("{'id':1," + ENDLESS + "}");
        Thread.sleep(300);
        server.close();

        assertThat(server.status.get()).isZero();
    }
}
