#include <gtest/gtest.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "bridge/installation.h"
#include "bridge/preset_summary.h"
#include "bridge/text.h"
#include "platform/log.h"
#include "platform/paths.h"

namespace mnml {
namespace {

class FilesTest : public testing::Test {
 public:
  void SetUp() override { ASSERT_NE(mkdtemp(folder.data()), nullptr); }
  void TearDown() override { std::filesystem::remove_all(folder); }

  std::string put(const std::string& name, std::string_view bytes) {
    const std::filesystem::path path = folder + "/" + name;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << bytes;
    return path;
  }

  PresetSummary summaryOf(std::string_view bytes) {
    return summarisePreset(put("From File.mnml", bytes)).value_or(PresetSummary{});
  }

  std::string folder = testing::TempDir() + "mnml-XXXXXX";
};

TEST_F(FilesTest, APresetIsSummarisedAsPeopleSaveIt) {
  const PresetSummary summary = summaryOf(
      "\xEF\xBB\xBF{ // mine\n\"name\": \"Caf\\u00e9\", \"author\": 3, \"tags\": [\"a\", 1, "
      "\"b\",],}");
  EXPECT_EQ(summary.name, "Café");
  EXPECT_EQ(summary.author, "");
  EXPECT_EQ(summary.tags, (std::vector<std::string>{"a", "b"}));

  const std::u16string_view wide = u"\uFEFF{\"name\": \"Łódź\"}";
  EXPECT_EQ(summaryOf({reinterpret_cast<const char*>(wide.data()), 2 * wide.size()}).name, "Łódź");
}

TEST_F(FilesTest, APresetThatDoesNotParseGoesByItsFileName) {
  for (const std::string& bytes :
       {std::string(), std::string("{\"name\": \"Caf\xE9\"}"), std::string(500'000, '['),
        std::string(200'000, '[') + std::string(200'000, ']')}) {
    EXPECT_EQ(summaryOf(bytes).name, "From File");
  }
  EXPECT_FALSE(summarisePreset(folder + "/absent.mnml"));
  EXPECT_FALSE(summarisePreset(folder));
}

TEST_F(FilesTest, AnInstallationNamesItsDamage) {
  const auto damage = [this] { return Installation(folder).damage().value_or("none"); };
  EXPECT_EQ(damage(), "the runtime is missing from " + folder);
  put("contents.txt", "3 jars/a.jar\n");
  EXPECT_EQ(damage(), "the runtime is damaged: " + folder + "/jars/a.jar is missing");
  put("jars/a.jar", "12");
  EXPECT_EQ(damage(), "the runtime is damaged: " + folder + "/jars/a.jar has changed");
  put("jars/a.jar", "123");
  EXPECT_EQ(damage(), "none");
}

TEST_F(FilesTest, TheLogStaysSmall) {
  setenv("XDG_STATE_HOME", (folder + "/new/state").c_str(), 1);
  for (int line = 0; line < 50; ++line) {
    platform::logError(std::string(100'000, 'x'));
  }
  const long long size = platform::fileSize(folder + "/new/state/mnml-granular/mnml.log");
  unsetenv("XDG_STATE_HOME");
  EXPECT_GT(size, 0);
  EXPECT_LT(size, 1'200'000);
}

TEST(TextTest, IsCutBetweenCharacters) {
  std::array<char, 4> narrow{};
  copyText("abé", narrow);
  EXPECT_STREQ(narrow.data(), "ab");

  std::array<int16_t, 4> wide{};
  copyText("é𝄞", wide);
  EXPECT_EQ(toUtf8(wide.data(), wide.size()), "é𝄞");
  copyText("ab𝄞", wide);
  EXPECT_EQ(toUtf8(wide.data(), wide.size()), "ab");
}

}  // namespace
}  // namespace mnml
