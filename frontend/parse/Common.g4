// The three grammars import these rules for operators, names and numbers. Each of them defines
// `expression` and `primary` itself. MeMySelf.g4 explains the notation.
//
// Precedence is the nesting of the rules: a sum is made of products, so `a + b * c` can only be
// read as `a + (b * c)`.
//
//     sum
//       product     a
//       '+'
//       product     b * c
//
// A `comparison` has `?` where the others have `*`, so `a < b < c` is a syntax error.
grammar Common;

comparison : sum (('<' | '>' | '<=' | '>=' | '==' | '!=') sum)? ;
sum        : product (('+' | '-') product)* ;
product    : factor (('*' | '/') factor)* ;
factor     : signs+=('+' | '-')* primary ;
arguments  : '(' (values+=expression (',' values+=expression)*)? ')' ;

// The lexer takes the longest match, so `iffy` is one ID. On a tie a keyword wins, so `if` is none.
ID    : LETTER (LETTER | DIGIT)* ;
INT   : DIGIT+ ;
FLOAT : (DIGIT+ '.' DIGIT* | '.' DIGIT+) EXPONENT? | DIGIT+ EXPONENT ;

// No-break and zero-width spaces arrive with text that is pasted from slides and web pages.
SPACE : [ \t\n\f\u000B\u00A0\u2000-\u200B\u202F\u3000\uFEFF]+ -> skip ;

// No rule takes the tokens below. They exist so that the error can name the mistake.
UNCLOSED_STRING : '"' ~["\n]* ;
CURLY_QUOTED    : [\u201C\u201D\u201E\u00AB] ~["\u201C\u201D\u201E\u00AB\u00BB\n]* ["\u201C\u201D\u00BB]
                | '"' ~["\u201D\n]* '\u201D' [ ,);]*
                | [\u2018\u2019] ~['\u2018\u2019\n]* ['\u2018\u2019] ;
SINGLE_QUOTED   : '\'' ~['\n]* '\'' ;
STRAY           : '/*' | '//' | '%%' | '**' | ':=' | '<>' | '=<' | '=>' | '===' | '&&' | '||' | . ;

// A fragment is a part of other tokens, and no token itself. LETTER lists ranges because the tables
// of \p{L} would slow every start.
fragment LETTER   : [a-zA-Z_\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u1E00-\u1EFF] ;
fragment DIGIT    : [0-9] ;
fragment EXPONENT : [eE] [+-]? DIGIT+ ;
