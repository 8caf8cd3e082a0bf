// ANTLR only compares identifiers. The code that would make one must compile, and is never linked.
#pragma once

using uuid_t = unsigned char[16];
void uuid_generate(uuid_t identifier);
