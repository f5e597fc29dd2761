package org.lincov.api.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;
import org.lincov.api.Observations;
import org.lincov.api.Observations.Covariate;
import org.lincov.api.SampleRequest;

class FormulaTest {
    private static final List<Covariate> COVARIATES = List.of(
            Covariate.of("a", List.of("q", "p")),
            Covariate.of("b", List.of("u", "v", "w")),
            Covariate.of("x", List.of()),
            Covariate.of("dose mg", List.of()));

    /** Has each combination of a, b and the doses 2 and 10 five times. */
    private static Regression read(String formula) {
        Random random = new Random(1);
        List<Observation> subjects = IntStream.range(0, 60)
                .mapToObj(i -> Observation.of(
                        random.doubles(2).toArray(), i % 2, i % 3, random.nextGaussian(), i < 30 ? 10 : 2))
                .toList();
        return Regression.of(
                Observations.of(List.of("s", "t"), COVARIATES, subjects::forEach),
                SampleRequest.defaults().withMean(formula));
    }

    /** The names are those of model.matrix in R 4, with I for the intercept, but without backticks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | I
            ~ x + x | I,x
            a * b | I,aq,bv,bw,aq:bv,aq:bw
            a:b + x + b | I,x,bv,bw,aq:bu,aq:bv,aq:bw
            0 + a + b | ap,aq,bv,bw
            a:b - 1 | ap:bu,aq:bu,ap:bv,aq:bv,ap:bw,aq:bw
            0 + x + a | x,ap,aq
            x:a | I,x:ap,x:aq
            (a + b) * x | I,aq,bv,bw,x,aq:x,bv:x,bw:x
            a * b - a:b | I,aq,bv,bw
            factor(`dose mg`) | I,factor(dose mg)10
            variable + variable:a | I,variablet,variables:aq,variablet:aq
            """)
    void columnsHaveTheOrderCodingAndNamesOfR(String formula, String columns) {
        assertThat(String.join(",", read(formula).coefficients())).isEqualTo(columns.replace("I", "(Intercept)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            "" ; its end
            a + ; its end
            a + * b ; character 5 ('* b')
            a b ; character 3
            (a + b ; closing bracket
            a + b) ; character 6
            y ~ a ; only the right side
            x^2 ; character 2
            2 ; character 1
            `a ; character 1
            a + log(x) ; character 5 ('log(x)'): the only function
            a + (1 | b) ; random effects
            a + bb ; Did you mean 'b'?
            a:b ; its column 'aq:bw' is zero or a combination
            """)
    void anErrorHasItsPlaceAndCause(String formula, String message) {
        assertThatThrownBy(() -> read(formula))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRegressionRefusesChoicesThatItCannotHonour() {
        Observations data = Observations.of(List.of("s", "t"), List.of(), action -> {});

        assertThatThrownBy(() -> Regression.of(data, SampleRequest.defaults().withContrasts(true)))
                .hasMessageContaining("'contrasts' needs complete rows");
        assertThatThrownBy(() -> Regression.of(data, SampleRequest.defaults().withKenwardRoger(true)))
                .hasMessageContaining("need the setting 'reml'");
    }

    @Test
    void aFormulaThatWouldBlowUpIsRefusedBeforeAnyData() {
        String product = IntStream.range(0, 60).mapToObj(i -> "x" + i).collect(Collectors.joining("*"));

        assertThatThrownBy(() -> SampleRequest.defaults().withMean(product))
                .hasMessageContaining("more than 500 coefficients");
        assertThatThrownBy(() -> SampleRequest.defaults().withMean("(".repeat(100_000)))
                .hasMessageContaining("nested 20 deep");
    }
}
