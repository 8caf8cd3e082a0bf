#include "frontend/rules/Synonyms.h"

#include "frontend/source/Strings.h"

#include <array>
#include <numeric>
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

bool swapsNeighbours(std::string_view one, std::string_view other) {
  if (one.size() != other.size())
    return false;
  size_t at = std::ranges::mismatch(one, other).in1 - one.begin();
  return at + 1 < one.size() && one[at] == other[at + 1] && one[at + 1] == other[at] &&
         one.substr(at + 2) == other.substr(at + 2);
}

/// Returns the Levenshtein distance: how many letters must be added, dropped or changed. `row`
/// holds the distance from the letters of `one` so far to each prefix of `other`.
unsigned editDistance(std::string_view one, std::string_view other) {
  std::vector<unsigned> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (char letter : one) {
    unsigned diagonal = row[0]++;
    for (size_t at = 1; at < row.size(); at++) {
      unsigned ifChanged = diagonal + (letter == other[at - 1] ? 0 : 1);
      diagonal = row[at];
      row[at] = std::min({ifChanged, row[at] + 1, row[at - 1] + 1});
    }
  }
  return row.back();
}

std::string withoutAccents(std::string_view word) {
  if (std::ranges::none_of(word, [](char byte) { return (byte & 0x80) != 0; }))
    return std::string(word);
  utf8proc_uint8_t *mapped = nullptr;
  utf8proc_ssize_t size = utf8proc_map(
      reinterpret_cast<const utf8proc_uint8_t *>(word.data()), std::ssize(word), &mapped,
      static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK));
  std::string plain = size < 0 ? std::string(word) : std::string(mapped, mapped + size);
  std::free(mapped);
  return plain;
}

} // namespace

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char &each : lower)
    each = each >= 'A' && each <= 'Z' ? static_cast<char>(each - 'A' + 'a') : each;
  return lower;
}

std::vector<std::string> synonymsAmong(const std::string &word,
                                       const std::vector<std::string> &vocabulary) {
  std::string lower = lowerCase(word);
  std::vector<std::string_view> meanings = {lower};
  for (std::string_view idea : ideas)
    if (std::vector spellings = split(idea, ' '); std::ranges::count(spellings, lower) != 0)
      meanings.insert(meanings.end(), spellings.begin(), spellings.end());
  std::vector<std::string> found;
  for (std::string_view meaning : meanings)
    for (const std::string &known : vocabulary)
      if (known != word && known.size() == meaning.size() &&
          lowerCase(meaning) == lowerCase(known) && std::ranges::count(found, known) == 0)
        found.push_back(known);
  return found;
}

bool isForeignKeyword(std::string_view word) {
  constexpr std::string_view keywords =
      "break cin class continue cout def elif else endl false falso for goto if import new nil "
      "none not "
      "null nullptr pass return self switch this true undefined verdadero void while";
  return std::ranges::count(split(keywords, ' '), lowerCase(word)) != 0;
}

// In a name of one or two letters, any change makes another name.
ClosestWord::ClosestWord(const std::string &word)
    : word(withoutAccents(word)), allowed(std::min<size_t>(word.size() / 3, 3)) {}

void ClosestWord::consider(std::string_view candidate) {
  constexpr size_t longest = 200;
  if (word.size() > longest || candidate.empty())
    return;
  std::string plain = withoutAccents(candidate);
  if (plain.size() > word.size() + allowed || word.size() > plain.size() + allowed)
    return;
  unsigned distance =
      swapsNeighbours(word, plain) ? 1 : editDistance(lowerCase(word), lowerCase(plain));
  // Ties go to the first in the alphabet, so that the order of the candidates does not matter.
  if (distance < allowed || (distance == allowed && (!closest || candidate < *closest))) {
    allowed = distance;
    closest = candidate;
  }
}

} // namespace duck
