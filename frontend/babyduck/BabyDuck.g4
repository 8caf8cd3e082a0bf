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

body        : '{' statement* '}' ;
statement   : assignment ';' | call ';' | returning | printing | branch | whileLoop | doLoop | forLoop ;
assignment  : ID '=' expression ;
returning   : 'return' expression? ';' ;
printing    : 'print' '(' (item (',' item)*)? ')' ';' ;
item        : expression | STRING ;
branch      : 'if' '(' expression ')' body ('else' body)? ';'? ;
whileLoop   : 'while' '(' expression ')' 'do'? body ';'? ;
doLoop      : ('while' body 'do' | 'do' body 'while') '(' expression ')' ';' ;
forLoop     : 'for' '(' assignment ';' expression ';' assignment ')' 'do'? body ';'? ;

expression  : conjunction (('or' | '||') conjunction)* ;
conjunction : comparison (('and' | '&&') comparison)* ;
primary     : INT | FLOAT | ID | call | '(' expression ')' ;
call        : ID '(' (expression (',' expression)*)? ')' ;

STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;
