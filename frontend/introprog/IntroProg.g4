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

block       : '{' statement* '}' ;
statement   : simple | returning | printing | branch | whileLoop | forLoop ;
// An assignment starts like an expression. Reading it as one spares the parser from looking ahead.
simple      : expression ('=' value)? ';' ;
assignment  : access '=' value ;
value       : expression | '[' value (',' value)* ']' ;
returning   : ('regresar' | 'regresa') expression ';' ;
printing    : 'imprimir' '(' (expression (',' expression)*)? ')' ';' ;
branch      : 'si' '(' expression ')' block ('sino' block)? ;
whileLoop   : 'mientras' '(' expression ')' block ;
forLoop     : 'por' '(' first=assignment? ';' expression ';' step=assignment ';'? ')' block ;

expression  : comparison (('&&' | '||') comparison)* ;
primary     : INT | FLOAT | CHAR | STRING | 'verdadero' | 'falso' | access | call | '(' expression ')' ;
access      : ID ('[' expression ']')* ;
call        : '$' ID '(' (expression (',' expression)*)? ')' ;

RESERVED_STRING : 'cadena' ;
RESERVED_NULL   : 'nulo' ;
CHAR    : '\'' ('\\' [ntr"'\\] | ~['\n]) '\'' ;
STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;
