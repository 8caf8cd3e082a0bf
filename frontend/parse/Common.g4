// What the three grammars share. Each of them defines `expression` and `primary`.
//
// Precedence is the nesting of the rules: a sum is made of products, so `a + b * c` can only be
// read as `a + (b * c)`.
grammar Common;

comparison : sum (('<' | '>' | '<=' | '>=' | '==' | '!=') sum)? ;
sum        : product (('+' | '-') product)* ;
product    : factor (('*' | '/') factor)* ;
factor     : signs+=('+' | '-')* primary ;
arguments  : '(' (values+=expression (',' values+=expression)*)? ')' ;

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

// Ranges rather than \p{L}, whose tables would slow every start.
fragment LETTER   : [a-zA-Z_\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u1E00-\u1EFF] ;
fragment DIGIT    : [0-9] ;
fragment EXPONENT : [eE] [+-]? DIGIT+ ;
