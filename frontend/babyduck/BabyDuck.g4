// BabyDuck, in all four dialects.
grammar BabyDuck;
import Common;

program     : 'program' ID ';' declaration* function* entry='main' body ('end' ';'?)? EOF ;
declaration : 'const' ID ':' type '=' expression ';' | 'var' group+ ;
group       : ID (',' ID)* ':' type ('=' expression)? ';' ;
type        : 'int' | 'float' ;
function    : ('void' | type) ID '(' (parameter (',' parameter)*)? ')'
              ('[' declaration* body ']' | declaration* body) ';'? ;
parameter   : ID ':' type ;

body        : '{' statements+=statement* '}' ;
statement   : assignment ';' | call ';' | returning | printing | branch | whileLoop | doLoop | forLoop ;
assignment  : ID '=' value=expression ;
returning   : 'return' value=expression? ';' ;
printing    : 'print' '(' (item (',' item)*)? ')' ';' ;
item        : expression | STRING ;
branch      : 'if' '(' condition=expression ')' then=body ('else' otherwise=body)? ';'? ;
whileLoop   : 'while' '(' condition=expression ')' 'do'? inner=body ';'? ;
doLoop      : ('while' inner=body 'do' | 'do' inner=body 'while') '(' condition=expression ')' ';' ;
forLoop     : 'for' '(' first=assignment ';' condition=expression ';' step=assignment ')'
              'do'? inner=body ';'? ;

expression  : conjunction (('or' | '||') conjunction)* ;
conjunction : comparison (('and' | '&&') comparison)* ;
primary     : INT | FLOAT | ID arguments? | '(' expression ')' ;
call        : ID arguments ;

STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;

// These take all that the lexer read in search of an end. If it had to go back, a file full of
// unclosed comments would be read to its end once for each.
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
UNCLOSED_STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '\\'? ;
