package org.hushlink.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hushlink.io.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedMatrixTest {
  @TempDir Path folder;

  private Table read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("H.txt"), text.replace('/', '\n'));
    return DelimitedText.read(file, (rows, columns) -> rows == 2 && columns == 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">> H//H =//   1.0e-03 *//    0.1000    0.2000    0.3000/    0.4000    0.5000    0.6000//>>",
        "   1.0e-05   */  10 20 30/  40 50 60",
        "Common scale factor is 1e-4//1 2 3/4 5 6",
        "1.0e-04 *,,/1,2,3/4,5,6",
        "1,0E-03\t*/0,1\t0,2\t0,3/0,4\t0,5\t0,6",
        "1.0e-04 */,a,b,c/a,1,2,3/b,4,5,6",
        "H =/ 1.0e-04 */ Columns 1 through 2// 1.0 2.0/ 4.0 5.0// Column 3// 3.0/ 6.0",
        "H =// Column 1:// 1e-4/ 4e-4// Columns 2 and 3:// 2e-4 3e-4/ 5e-4 6e-4",
        "H =/ 1.0e-04 */ 1 至 2 列/ 1.0 2.0/ 4.0 5.0/ 3 列/ 3.0/ 6.0",
        "H = [1e-4 2e-4 3e-4; 4e-4, 5e-4, 6e-4];",
        "H = [ % gains/ 1e-4 2e-4 .../ 3e-4/ 4e-4 5e-4 6e-4/];",
        "[[1.e-04 2.e-04/  3.e-04]/ [4.e-04 5.e-04/  6.e-04]]",
        ">>> H/array([[1e-4, 2e-4, 3e-4],/       [4e-4, 5e-4, 6e-4]], dtype=float32)",
        "tensor([[1e-4, 2e-4, 3e-4],/        [4e-4, 5e-4, 6e-4]], device='cuda:0')",
        "[1e-4, 2e-4, 3e-4]/[4e-4, 5e-4, 6e-4]",
        "      [,1]  [,2]  [,3]/[1,] 1e-04 2e-04 3e-04/[2,] 4e-04 5e-04 6e-04"
      })
  void readsWhatAConsoleShows(String text) throws IOException {
    Table table = read(text);
    assertThat(new int[] {table.rows(), table.columns()}).containsExactly(2, 3);
    for (int k = 0; k < 6; k++) {
      assertThat(table.real(k / 3, k % 3)).isCloseTo((k + 1) * 1e-4, within(1e-18));
    }
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void theFactorHoldsForBothPartsOfAComplexValue() throws IOException {
    Table table = read("1.0e+03 */ Column 1/ 0.5000 - 0.2500i/ Column 2/ -0.1250 + 0.7500i");
    assertThat(table.real(0, 1)).isEqualTo(-125);
    assertThat(table.imaginary(0, 0)).isEqualTo(-250);
    assertThat(table.assumptions()).singleElement().asString().contains("factor 1000");
  }

  @Test
  void valuesThatLostTheirDigitsGiveAWarning() throws IOException {
    assertThat(read("1.0e-03 */0.5000 0.0000/0.0004 0.3000").warnings().get(0))
        .contains("format long");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H =/1 2/3 4/he =/5 6|line 4: a second matrix",
        "H(:,:,1) =/1 2/3 4/H(:,:,2) =/5 6/7 8|a second matrix",
        "1e-3 */1 2/1e-4 */3 4|a second matrix",
        "[[[1, 2]], [[3, 4]]]|a second matrix",
        "H = [1 2];/g = [3 4];|a second matrix",
        "Columns 1 and 2/1 2/3 4/Column 3/5|differ in height",
        "Columns 1 and 2/1 2/3 4/Column 4/5/6|do not follow",
        "Columns 3 and 4/1 2/3 4|do not follow",
        "[[1 2 ... 3]/ [4 5 ... 6]]|not printed",
        "[[1 2]/ [3 4|never closes"
      })
  void refusesWhatIsNotOneWholeMatrix(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("H.txt", words);
  }
}
