import dev.lockstep.benchmarks.work.Answers;
import dev.lockstep.benchmarks.work.Latin1Reader;
import dev.lockstep.benchmarks.work.Reading;

%%

%public
%final
%class JflexNmea
%implements Reading
%8bit
%int
%xstate FIELDS

%{
  private Latin1Reader input;
  private long answer;
  private int computed;
  private int addressLength;

  public JflexNmea(byte[] log) {
    input = new Latin1Reader(log);
  }

  /* No action returns, so one call scans the whole log. Fields stay in the scanner's buffer. */
  @Override
  public long read() throws java.io.IOException {
    yyreset(input.rewind());
    answer = 0;
    yylex();
    return answer;
  }

  private int xorFrom(int first) {
    int sum = 0;
    for (int i = first; i < yylength(); i++) {
      sum ^= yycharat(i);
    }
    return sum;
  }
%}

%%

"$" [A-Z0-9]+ {
  addressLength = yylength() - 1;
  computed = xorFrom(1);
  if (addressLength <= 15) yybegin(FIELDS);
}
[^$]+ | "$" { }

<FIELDS> {
  "," [^,*$\r\n]* {
    int length = yylength() - 1;
    computed ^= xorFrom(0);
    if (length > 79) yybegin(YYINITIAL);
    else answer = Answers.mix(answer, length == 0 ? 0 : length + yycharat(1));
  }
  "*" [0-9A-Fa-f]{2} {
    if (Character.digit(yycharat(1), 16) * 16 + Character.digit(yycharat(2), 16) == computed) {
      answer = Answers.mix(answer, addressLength);
    }
    yybegin(YYINITIAL);
  }
  [^] { yypushback(1); yybegin(YYINITIAL); }
}
