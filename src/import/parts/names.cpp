#include "import/parts/names.hpp"

#include <algorithm>
#include <string>

namespace ringlet {
namespace {

// Each list is words between spaces. A `word` must stand alone, with or without an s; a `stem` may be anywhere, as it
// must in scripts that have no spaces.
struct Vocabulary {
  std::string_view words, stems;
};

// The last stems are the Japanese and Chinese for hair in Shift JIS, GBK and Big5, when read as Windows-1252.
constexpr Vocabulary kHair{
    "fur lock bang fringe wig bun afro dread mane kami pelo pelos cabelo peluca haj hår sac saç toc tóc barba barbe "
    "bart",
    "hair haar cheveu chevelure coiffure cabell capelli frisur wlosy włosy vlasy volos hiukset rambut toufa maegami "
    "ushirogami ponytail pigtail twintail braid dreadlock ahoge sideburn beard mustache moustache волос Волос ВОЛОС "
    "ричес ричёс αλλι شعر שיער बाल ผม 发 髮 髪 刘海 劉海 马尾 馬尾 辫 呆毛 アホ毛 ヘア ﾍｱ もみあげ モミアゲ ツインテ "
    "ポニテ "
    "ポニーテール 三つ編 おさげ 머리카락 머리털 앞머리 뒷머리 옆머리 헤어 ”¯ ·¢ óŒ ¾v"};

constexpr Vocabulary kDetail{
    "eye brow lash lashe iris pupil cornea teeth tooth gum tongue mouth ear horn hat helmet hood band pin clip tie bow "
    "acc flower bead tiara auge mund boca bouche ojo oeil yeux",
    "eyeball eyebrow eyelash eyeline ribbon accessor ornament scrunchie glasses headphone earring hairband headband "
    "hairpin hairclip hairtie hairbow hairacc hairshadow hair_shadow hairdryer hairbrush sourcil augenbraue wimper "
    "ceja "
    "pestañ глаз бров ресниц 目 眼 瞳 眉 睫 まつげ まつ毛 まゆ 歯 齿 牙 舌 耳 角 帽 飾 饰 留め 止め 发带 发夹 发卡 "
    "发圈 发箍 发光 沙发 "
    "影 リボン ゴム アクセ ピン バンド 눈 모자 리본"};

constexpr Vocabulary kBody{
    "head body face scalp skull skin bust torso neck arm leg hand foot feet cloth clothe shirt dress pant skirt shoe "
    "boot kopf gesicht haut tete visage corps cabeza cara cuerpo testa corpo",
    "körper tête олова тело лицо 頭 头 顔 脸 臉 面 体 體 肌 皮肤 服 衣 얼굴 몸"};

bool isUpper(char c) { return c >= 'A' && c <= 'Z'; }
bool isLower(char c) { return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80; }

// In lower case, with a space before and after each word: "GEO-femaleBody.001" is " geo female body ".
std::string spacedWords(std::string_view name) {
  std::string words = " ";
  for (size_t i = 0; i < name.size(); ++i) {
    const bool afterLower = i > 0 && isLower(name[i - 1]), beforeLower = i + 1 < name.size() && isLower(name[i + 1]);
    const bool isLetter = isUpper(name[i]) || isLower(name[i]);
    if ((!isLetter || (isUpper(name[i]) && (afterLower || beforeLower))) && words.back() != ' ') words += ' ';
    if (isLetter) words += isUpper(name[i]) ? static_cast<char>(name[i] - 'A' + 'a') : name[i];
  }
  return words + ' ';
}

template <class Test>
bool anyOf(std::string_view list, Test test) {
  for (size_t first = 0, end = 0; first < list.size(); first = end + 1) {
    end = std::min(list.find(' ', first), list.size());
    if (test(std::string(list.substr(first, end - first)))) return true;
  }
  return false;
}

bool isSpoken(const std::string& words, const Vocabulary& vocabulary) {
  const auto has = [&](const std::string& text) { return words.find(text) != std::string::npos; };
  return anyOf(vocabulary.words,
               [&](const std::string& word) { return has(' ' + word + ' ') || has(' ' + word + "s "); }) ||
         anyOf(vocabulary.stems, [&](std::string stem) {
           std::ranges::replace(stem, '_', ' ');
           return has(stem);
         });
}

}  // namespace

NameKind kindOfName(std::string_view name) {
  std::string words = spacedWords(name);
  for (size_t at = words.find("chair"); at != std::string::npos; at = words.find("chair")) words[at + 1] = ' ';
  if (isSpoken(words, kDetail)) return NameKind::Detail;
  if (isSpoken(words, kHair)) return NameKind::Hair;
  return isSpoken(words, kBody) ? NameKind::Body : NameKind::Unknown;
}

bool namesBody(std::string_view name) { return isSpoken(spacedWords(name), kBody); }

bool namesRoots(std::string_view name) { return isSpoken(spacedWords(name), {"root", ""}); }

}  // namespace ringlet
