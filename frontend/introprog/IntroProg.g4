// This is the grammar of IntroProg, whose keywords are Spanish; MeMySelf.g4 explains the notation.
// It is the only language with arrays. A function declares its variables in a block of their own,
// and a call starts with `$`:
//
//     funcion entero doble(entero n) { entero r; } { r = 2 * n; regresar r; }
//     principal funcion { } { imprimir($doble(4)); }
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
// The underscore is there because `locals` is a keyword of ANTLR.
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

// No rule takes these two words, but a program may not use them as names.
RESERVED_STRING : 'cadena' ;
RESERVED_NULL   : 'nulo' ;
CHAR    : '\'' ('\\' [ntr"'\\] | ~['\n]) '\'' ;
STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;

// These tokens take all that the lexer read in search of a closing mark. If it had to go back, a
// file full of unclosed comments would be read to its end once for each.
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
UNCLOSED_STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '\\'? ;
