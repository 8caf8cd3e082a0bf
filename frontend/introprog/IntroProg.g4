grammar IntroProg;
import Common;

program     : 'programa' ID '{' declaration* function*
              entry='principal' functionWord locals_ block '}' EOF ;
declaration : type sized (',' sized)* ';' ;
sized       : ID ('[' INT ']')* ;
type        : 'entero' | 'entera' | 'flotante' | 'char' | 'bool' ;
function    : functionWord (type | 'vacio' | 'vacia' | 'vacío' | 'vacía') ID
              '(' (parameter (',' parameter)*)? ')' locals_ block ;
functionWord: 'funcion' | 'función' ;
parameter   : type sized ;
locals_     : '{' declaration* '}' ;

block       : '{' statements+=statement* '}' ;
statement   : simple | returning | printing | branch | whileLoop | forLoop ;
// An assignment starts like an expression. Reading it as one spares the parser from looking ahead.
simple      : target=expression ('=' stored=value)? ';' ;
assignment  : access '=' value ;
value       : expression | '[' value (',' value)* ']' ;
returning   : ('regresar' | 'regresa') expression ';' ;
printing    : 'imprimir' '(' (items+=expression (',' items+=expression)*)? ')' ';' ;
branch      : 'si' '(' condition=expression ')' then=block ('sino' otherwise=block)? ;
whileLoop   : 'mientras' '(' condition=expression ')' inner=block ;
forLoop     : 'por' '(' first=assignment? ';' condition=expression ';' step=assignment ';'? ')'
              inner=block ;

expression  : comparison (('&&' | '||') comparison)* ;
primary     : INT | FLOAT | CHAR | STRING | 'verdadero' | 'falso' | access | call | '(' expression ')' ;
access      : ID ('[' indexes+=expression ']')* ;
call        : '$' ID arguments ;

RESERVED_STRING : 'cadena' ;
RESERVED_NULL   : 'nulo' ;
CHAR    : '\'' ('\\' [ntr"'\\] | ~['\n]) '\'' ;
STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;

// These take all that the lexer read in search of an end. If it had to go back, a file full of
// unclosed comments would be read to its end once for each.
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
UNCLOSED_STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '\\'? ;
