// This is the grammar of MeMySelf, the smallest of the three. A grammar says which sequences of
// tokens are programs, and ANTLR generates a lexer and a parser from it.
//
// A rule whose name is in capitals is the lexer's, and groups characters into a token, such as the
// ID `total`. A word or symbol in quotes is a token too. The other rules are the parser's. Each
// becomes a function that matches its parts from left to right, and calls the rules that it names,
// which is recursive descent:
//
//     whileLoop : 'while' '(' expression ')' 'do' block ;
//                  while   (  i < 10      )   do  { i = i + 1; }
//
// The notation is EBNF:
//
//     a | b      a or b                     x=a       Builder.cpp knows this a as x
//     a?         a, or nothing              x+=a      each a joins the list x
//     a*         a, any number of times     ~a        any character but a
//     a+         a, at least once           [a-z]     any one of these characters
//
// A grammar only describes form. `i = j;` fits it even if `j` is not declared, which is for the
// checker to find.
grammar MeMySelf;
import Common;

// The parse starts at this rule. EOF makes it match the whole file, and not just a beginning.
program     : 'Program' ID ';' variables? function* entry='main' '(' ')' block EOF ;
variables   : 'var' declaration* ;
declaration : type ':'? ID (',' ID)* ';' ;
type        : 'int' | 'float' | 'char' ;
function    : ('module' (type | 'void') | (type | 'void') 'module') ID
              '(' (parameter (',' parameter)*)? ')' ';' variables? block ;
parameter   : type ':'? ID ;

// A block holds statements and a statement may hold blocks, so they nest to any depth.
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

// `&` and `|` share the lowest precedence. Common.g4 has the levels from `comparison` down to
// `primary`, where parentheses start again from the top.
expression  : comparison (('&' | '|') comparison)* ;
primary     : INT | FLOAT | CHAR | 'true' | 'false' | ID arguments? | '(' expression ')' ;
call        : ID arguments ;

// Common.g4 has the tokens for names and numbers. The parser never sees one that is skipped.
CHAR    : '\'' ~'\n' '\'' ;
STRING  : '"' ~["\n]* '"' ;
COMMENT : '%%' ~'\n'* -> skip ;
