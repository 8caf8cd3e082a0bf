#include "frontend/rules/Synonyms.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringRef.h>
#include <utf8proc.h>

namespace duck {
namespace {

/// Each row is one idea, as our languages and those that beginners have met write it.
constexpr std::array ideas = {
    "program programa",
    "main principal inicio",
    "if si",
    "else sino",
    "then entonces",
    "while mientras",
    "do hacer haz",
    "for por from para desde",
    "to hasta",
    "end fin",
    "print imprimir write println printf writeln escribir escribe imprime mostrar",
    "read input scanf leer lee",
    "regresar regresa return retornar retorna devolver",
    "int entero integer long",
    "float flotante double real decimal",
    "char caracter carácter",
    "bool boolean booleano",
    "void vacio nula nulo",
    "string cadena",
    "funcion module function func def modulo",
    "var vars let variables",
    "true verdadero",
    "false falso",
    "raiz sqrt raizCuadrada",
    "elevar pow potencia",
    "media mean promedio",
    "mediana median",
    "suma sum",
    "minimo min",
    "maximo max",
    "piso floor",
    "techo ceil",
    "redondear round",
    "aleatorio random rand azar",
    "line forward fd avanzar avanza adelante linea",
    "turn left lt girar gira izquierda",
    "size pensize width grosor",
    "color pencolor colour",
    "point dot punto",
    "penup up",
    "pendown down",
    "and && & y",
    "or || | o",
    "} finsi finmientras finpara endif endwhile endfor",
    "!= <> ≠ =!",
    "<= =< ≤",
    ">= => ≥",
    "== ===",
    "* × ·",
    "/ ÷",
    "- − – —",
};

bool swapsNeighbours(llvm::StringRef one, llvm::StringRef other) {
  if (one.size() != other.size())
    return false;
  size_t at = std::ranges::mismatch(one, other).in1 - one.begin();
  return at + 1 < one.size() && one[at] == other[at + 1] && one[at + 1] == other[at] &&
         one.substr(at + 2) == other.substr(at + 2);
}

std::string withoutAccents(std::string_view word) {
  if (llvm::isASCII(word))
    return std::string(word);
  utf8proc_uint8_t *mapped = nullptr;
  utf8proc_ssize_t size =
      utf8proc_map(llvm::StringRef(word).bytes_begin(), std::ssize(word), &mapped,
                   static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK));
  std::string plain = size < 0 ? std::string(word) : std::string(mapped, mapped + size);
  std::free(mapped);
  return plain;
}

} // namespace

std::string lowerCase(std::string_view text) { return llvm::StringRef(text).lower(); }

std::vector<std::string> synonymsAmong(const std::string &word,
                                       const std::vector<std::string> &vocabulary) {
  std::string lower = lowerCase(word);
  llvm::SmallVector<llvm::StringRef> meanings = {lower};
  for (llvm::StringRef idea : ideas) {
    llvm::SmallVector<llvm::StringRef> spellings;
    idea.split(spellings, ' ');
    if (llvm::is_contained(spellings, lower))
      meanings.append(spellings);
  }
  std::vector<std::string> found;
  for (llvm::StringRef meaning : meanings)
    for (const std::string &known : vocabulary)
      if (known != word && meaning.equals_insensitive(known) && !llvm::is_contained(found, known))
        found.push_back(known);
  return found;
}

// In a name of one or two letters, any change makes another name.
ClosestWord::ClosestWord(const std::string &word)
    : word(withoutAccents(word)), allowed(std::min<size_t>(word.size() / 3, 3)) {}

void ClosestWord::consider(std::string_view candidate) {
  constexpr size_t longest = 200;
  llvm::StringRef typed = word;
  if (typed.size() > longest || candidate.empty())
    return;
  std::string plain = withoutAccents(candidate);
  unsigned distance =
      swapsNeighbours(typed, plain) ? 1 : typed.edit_distance_insensitive(plain, true, allowed + 1);
  // Ties go to the first in the alphabet, so that the order of the candidates does not matter.
  if (distance < allowed || (distance == allowed && (!closest || candidate < *closest))) {
    allowed = distance;
    closest = candidate;
  }
}

} // namespace duck
