// This is the grammar of BabyDuck, in all its dialects; MeMySelf.g4 explains the notation. Its
// keywords are English, and DialectLexer.h maps each dialect's words to them.
//
// `{has(Form::X)}?` is a semantic predicate: the parse goes on there only in a dialect with that
// form. Where it can, a predicate follows the first token of its alternative. ANTLR then still
// chooses by that one token, which is fastest.
grammar BabyDuck;
import Common;

@header { #include "frontend/rules/Form.h" }
@lexer::members  { Forms forms; bool has(Form form) const { return forms.contains(form); } }
@parser::members { Forms forms; bool has(Form form) const { return forms.contains(form); } }

program     : 'program' ID ';' declaration*
              ( function* entry='main' (body ending? | bareBody ';'?)
              | {has(Form::NoMain)}? body ending? ) EOF ;
bareBody    : {has(Form::MainWithoutBraces)}? sequence 'end' ;
ending      : 'end' ';'? ;
declaration : 'const' ID ':' type '=' expression ';' | 'var' group+ ;
group       : ID (',' ID)* ':' type ('=' expression)? ';' ;
type        : 'int' | 'float' | 'string' ;
function    : ('void' | type) ID '(' (parameter (',' parameter)*)? ')'
              (':' {has(Form::ColonAfterParameters)}?)?
              ('[' declaration* body ']' | declaration* body | braced) ';'? ;
braced      : '{' {has(Form::BracedFunction)}?
              (body | declaration+ (body | sequence)) '}' ;
parameter   : ID ':' type ;

body        : '{' sequence '}' ;
sequence    : (statement | '[' {has(Form::Grouping)}? sequence ']' ';'?)* ;
statement   : assignment ';' | call ';' | returning | printing | branch | whileLoop | doLoop | forLoop ;
assignment  : ID '=' value=expression ;
returning   : 'return' value=expression? ';' ;
printing    : 'print' '(' (item (',' item)*)? ')' ';' ;
item        : STRING | expression ;
branch      : 'if' '(' condition=expression ')' then=body ('else' otherwise=body)? ';'? ;
whileLoop   : 'while' '(' condition=expression ')' 'do'? inner=body ';'? ;
doLoop      : ('while' inner=body 'do' | 'do' inner=body 'while') '(' condition=expression ')' ';' ;
forLoop     : 'for' '(' first=assignment ';' condition=expression ';' step=assignment ')'
              'do'? inner=body ';'? ;

// `and` binds tighter than `or`. Common.g4 has the rules from `comparison` down.
expression  : conjunction (('or' | '||') conjunction)* ;
conjunction : comparison (('and' | '&&') comparison)* ;
primary     : INT | FLOAT | STRING {has(Form::StringValue)}? | ID arguments? | '(' expression ')' ;
call        : ID arguments ;

STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '"'
        | '\'' {has(Form::SingleQuotes)}? ('\\' ~'\n' | ~['\\\n])* '\'' ;
COMMENT : ('//' ~'\n'* | '#' {has(Form::HashComment)}? ~'\n'* | '/*' .*? '*/') -> skip ;

// These tokens take all that the lexer read in search of a closing mark. If it had to go back, a
// file full of unclosed comments would be read to its end once for each.
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
UNCLOSED_STRING  : '"' ('\\' ~'\n' | ~["\\\n])* '\\'?
                 | '\'' {has(Form::SingleQuotes)}? ('\\' ~'\n' | ~['\\\n])* '\\'? ;
