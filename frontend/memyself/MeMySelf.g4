grammar MeMySelf;
import Common;

program     : 'Program' ID ';' variables? function* entry='main' '(' ')' block EOF ;
variables   : 'var' declaration* ;
declaration : type ':'? ID (',' ID)* ';' ;
type        : 'int' | 'float' | 'char' ;
function    : ('module' (type | 'void') | (type | 'void') 'module') ID
              '(' (parameter (',' parameter)*)? ')' ';' variables? block ;
parameter   : type ':'? ID ;

block       : '{' statements+=statement* '}' ;
statement   : assignment ';' | call ';' | returning | reading | writing | branch
            | whileLoop | doLoop | fromLoop | drawing ';' ;
assignment  : ID '=' expression ;
returning   : 'return' '(' expression ')' ';' ;
reading     : 'read' '(' targets+=ID (',' targets+=ID)* ')' ';' ;
writing     : 'write' '(' item (',' item)* ')' ';' ;
item        : expression | STRING ;
branch      : 'if' '(' condition=expression ')' 'then' then=block ('else' otherwise=block)? ;
whileLoop   : 'while' '(' expression ')' 'do' block ;
doLoop      : 'do' block 'while' '(' expression ')' ';'? ;
fromLoop    : 'from' assignment 'to' expression 'do' block ;
drawing     : ('Line' | 'Turn' | 'Size') '(' expression ')'
            | 'Color' '(' STRING ')'
            | ('Point' | 'PenUp' | 'PenDown') '(' ')' ;

expression  : comparison (('&' | '|') comparison)* ;
primary     : INT | FLOAT | CHAR | 'true' | 'false' | ID arguments? | '(' expression ')' ;
call        : ID arguments ;

CHAR    : '\'' ~'\n' '\'' ;
STRING  : '"' ~["\n]* '"' ;
COMMENT : '%%' ~'\n'* -> skip ;
