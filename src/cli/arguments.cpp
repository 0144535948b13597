// The only file that includes CLI11, which is slow to compile.

#include "cli/arguments.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <cctype>
#include <filesystem>

#include "app/scene_file/scene_file.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/prepare.hpp"
#include "core/limits.hpp"
#include "ringlet/error.hpp"

namespace ringlet::cli {
namespace {

constexpr auto kExamples = R"(Examples:
  ringlet                                        the built-in hero, in a window
  ringlet bob.obj --head head.obj                your own hair mesh or strand file
  ringlet render bob.obj --style curly -o bob.png
  ringlet bench --curve hybrid,catmull-rom --pipeline all --json times.json
  ringlet convert bob.obj --strands 20000 -o bob.hair
  ringlet convert girl.glb --clip Walk --frames 0:59 -o girl.abc
  ringlet info bob.obj
  ringlet girl.obj --hair 'Braid*' --solid Hat   overrule the guess about parts
  ringlet plot points.csv --curve hybrid,centripetal -o curves.svg

FILE is a hair mesh, a character, a strand file or a scene (.toml); with none, the preset is hero.
'ringlet COMMAND --help' lists a command's options.)";

constexpr auto kHidden = "";  // CLI11 leaves a group with no name out of the help

std::string placeholder(const Setting& setting) {
  switch (setting.type) {
    case Setting::Type::Integer: return "N";
    case Setting::Type::Length: return "LENGTH";
    case Setting::Type::Vector: return "X,Y,Z";
    case Setting::Type::Size: return "WxH";
    case Setting::Type::Colour:
    case Setting::Type::Background: return "COLOUR";
    case Setting::Type::Name:
    case Setting::Type::Choice: return "NAME";
    case Setting::Type::Curve: return "NAME[:P]";
    case Setting::Type::Path:
    case Setting::Type::Paths: return setting.choices.empty() ? "FILE" : "FILE|NAME";
    case Setting::Type::Patterns: return "PATTERN";
    default: return "NUMBER";
  }
}

// An option that takes one value each time it is given, so that it never swallows the FILE after it.
CLI::Option* addRepeatable(CLI::App& command, const std::string& flag, const std::string& value,
                           const std::string& help) {
  return command.add_option(flag, CLI::callback_t{}, help)->type_name(value)->take_all();
}

// Adds FILE, --set, and every flag of the settings table to which the command has not given a meaning of its own.
// Returns what reads them after parsing. Every command takes them all, but shows only the groups that matter to it.
std::function<Given()> addSettings(CLI::App& command, const std::vector<std::string_view>& hiddenGroups = {}) {
  std::vector<std::pair<const Setting*, const CLI::Option*>> flags;
  for (const Setting& setting : settingTable()) {
    const std::string flag(setting.flag);
    if (flag.empty() || command.get_option_no_throw(flag)) continue;
    std::string help(setting.help);
    if (!setting.choices.empty() && setting.type != Setting::Type::Name) {
      help += fmt::format("\nNAME is {}.", listOf(setting.choices));
    }
    CLI::Option* option = setting.type == Setting::Type::Switch
                              ? command.add_flag(flag, std::as_const(help))
                              : addRepeatable(command, flag, placeholder(setting), help);
    option->group(std::ranges::count(hiddenGroups, setting.group) > 0 ? kHidden : std::string(setting.group));
    flags.emplace_back(&setting, option);
  }
  const CLI::Option* files =
      command.add_option("FILE", CLI::callback_t{}, "A hair mesh, a character, a strand file or a scene.")
          ->expected(0, -1)
          ->allow_extra_args();
  flags.emplace_back(&findSetting("scene.files"), files);
  const CLI::Option* assignments =
      addRepeatable(command, "--set", "KEY=VALUE", "Any setting; repeatable. 'ringlet settings' lists them.");

  return [flags, assignments] {
    std::vector<Assignment> all;
    for (const auto& [setting, option] : flags) {
      for (const std::string& text : option->results()) all.push_back({setting, text});
    }
    for (const std::string& text : assignments->results()) {
      const size_t equals = text.find('=');
      if (equals == std::string::npos) throw UsageError(fmt::format("--set takes KEY=VALUE, not '{}'", text));
      all.push_back({&findSetting(text.substr(0, equals)), text.substr(equals + 1)});
    }
    return givenBy(std::move(all));
  };
}

// Once the command has been parsed, `action` runs it. Until then, CLI11 writes into the options.
template <class Run, class Options>
void onParsed(CLI::App& command, std::function<void()>& action, Run run, std::shared_ptr<Options> options,
              const std::vector<std::string_view>& hiddenGroups = {}) {
  command.callback([&action, run, options, settings = addSettings(command, hiddenGroups)] {
    const Given given = settings();
    if constexpr (requires { options->sceneFile; }) options->sceneFile = given.sceneFile;
    action = [run, options, given] { run(given.settings, *options); };
  });
}

template <class Count>
CLI::Option* addCount(CLI::App& command, const std::string& flag, Count& count, const std::string& help,
                      int least = 1) {
  const auto read = [&count, flag, least](const std::string& text) {
    const auto numbers = parseNumbers(text, ',').value_or(std::vector<double>{});
    if (numbers.size() != 1 || numbers[0] < least || numbers[0] > limits::kCount ||
        numbers[0] != std::floor(numbers[0])) {
      throw UsageError(
          fmt::format("{} takes a whole number from {} to {}, not '{}'", flag, least, limits::kCount, text));
    }
    count = static_cast<int>(numbers[0]);
  };
  return command.add_option_function<std::string>(flag, read, help)->type_name("N");
}

template <class Number>
void addNumber(CLI::App& command, const std::string& flag, Number& number, const std::string& unit, double most,
               const std::string& help) {
  const auto read = [=, &number](const std::string& text) {
    const auto numbers = parseNumbers(text, ',').value_or(std::vector<double>{});
    const bool valid = numbers.size() == 1 && numbers[0] >= 0 && numbers[0] <= most;
    if (!valid) throw UsageError(fmt::format("{} takes {} from 0 to {}, not '{}'", flag, unit, most, text));
    number = numbers[0];
  };
  command.add_option_function<std::string>(flag, read, help)->type_name(unit == "seconds" ? "SECONDS" : "LENGTH");
}

template <class Number>
void addTime(CLI::App& command, Number& seconds, const std::string& help) {
  constexpr double kLatest = 1e6;
  addNumber(command, "--time", seconds, "seconds", kLatest, help);
}

template <class Count>
void addDevice(CLI::App& command, Count& device) {
  addCount(command, "--device", device, "What draws, as 'ringlet devices' numbers them. The default is 0.", 0);
}

void addView(CLI::App& app, std::function<void()>& action) {
  CLI::App& command = *app.add_subcommand("view", "Opens the window. This is the default command.");
  const auto options = std::make_shared<ViewOptions>();
  addDevice(command, options->device);
  onParsed(command, action, view, options);
}

void addDevices(CLI::App& app, std::function<void()>& action) {
  CLI::App& command = *app.add_subcommand("devices", "Lists the GPUs and software drivers that can draw.");
  const CLI::Option* json = command.add_flag("--json")->description("Prints JSON.");
  command.callback([&action, json] { action = [asJson = json->count() > 0] { devices(asJson); }; });
}

void addCheck(CLI::App& app, std::function<void()>& action) {
  CLI::App& command = *app.add_subcommand("check", "Tests the graphics driver, and prints a report.");
  const auto options = std::make_shared<CheckOptions>();
  addDevice(command, options->device);
  const CLI::Option* json =
      command.add_option("--json", CLI::callback_t{}, "Prints JSON instead, or writes it to OUT as well.")
          ->type_name("[OUT]")
          ->expected(0, 1);
  addRepeatable(command, "--only", "NAME", "Runs only curves, coverage, pictures, maps or speed; repeatable.")
      ->each([options](const std::string& name) { options->only.push_back(name); });
  command.callback([&action, options, json] {
    if (json->count() > 0) options->json = json->results().back();
    action = [options] { check(*options); };
  });
}

void addRender(CLI::App& app, std::function<void()>& action) {
  CLI::App& command = *app.add_subcommand("render", "Writes a picture. Needs no display.");
  const auto options = std::make_shared<RenderOptions>();
  command.add_option("-o,--output", options->output, "The picture to write, or maps as .npz or .exr.")
      ->type_name("OUT.png")
      ->required();
  command
      .add_option(
          "--camera", options->camera,
          "A NeRF transforms.json, or a folder of COLMAP's text files: one picture for each view, to -o name_%04d.png.")
      ->type_name("FILE");
  addDevice(command, options->device);
  addCount(command, "--accumulate", options->accumulate,
           "Frames averaged. 1 is exactly the real-time frame; the default is converged.");
  addCount(command, "--history", options->history,
           "With --accumulate 1: draws this many earlier frames first, and reuses them as the viewer does.", 0);
  addTime(command, options->time, "The moment to draw. With --frames, that of frame 0.");
  const auto saved = std::make_shared<std::optional<std::string>>();
  command.add_option("--save-scene", *saved, "Also saves these settings as a scene file.")->type_name("OUT.toml");
  const auto renderAndSave = [saved](const Settings& settings, const RenderOptions& given) {
    if (*saved) checkSceneOutput(**saved);
    render(settings, given);
    if (*saved) writeSceneFile(**saved, settings);
  };
  command
      .add_option("--frames", options->frames,
                  "Frames A to B inclusive, counted from 0, to -o name_%04d.png. With --camera, the views.")
      ->type_name("A:B");
  onParsed(command, action, renderAndSave, options);
}

// The call as one would type it into a POSIX shell.
std::string commandLine(std::span<const std::string> arguments) {
  const auto plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 ||
           std::string_view("-_.,:/=+").find(static_cast<char>(letter)) != std::string::npos;
  };
  std::string line = "ringlet";
  for (const std::string& argument : arguments) {
    const std::string quote = !argument.empty() && std::ranges::all_of(argument, plain) ? "" : "'";
    line += ' ' + quote;
    for (const char letter : argument) line += letter == '\'' ? "'\\''" : std::string(1, letter);
    line += quote;
  }
  return line;
}

void addBench(CLI::App& app, std::function<void()>& action, std::span<const std::string> arguments) {
  CLI::App& command = *app.add_subcommand("bench", "Times frames, for every combination of the lists given.");
  const auto options = std::make_shared<BenchOptions>();
  options->command = commandLine(arguments);
  const auto addList = [&](const std::string& flag, std::vector<std::string>& list, const std::string& help) {
    addRepeatable(command, flag, "LIST", help)->each([&list](const std::string& text) { list.push_back(text); });
  };
  addList("--curve", options->curves, "Curve types, with commas between, or all.");
  addList("--pipeline", options->pipelines, "Any of compute, tessellation and lines, or all.");
  addList("--lod", options->lods, "auto, off, or all.");
  addList("--strands", options->strands, "Strand counts to sweep over, such as 1000,10000,100000.");
  addList("--size", options->sizes, "Sizes to sweep over, such as 1280x720,1920x1080. The default is 1920x1080.");
  addCount(command, "--repeat", options->repeat,
           fmt::format("Timed frames of each combination, after a warm-up. The default is {}.", options->repeat));
  addDevice(command, options->device);
  addTime(command, options->time, "The moment at which the frames start.");
  command.add_option("--json", options->json, "Writes the results as JSON; - is standard output.")->type_name("OUT");
  command.add_option("--csv", options->csv, "Writes the results as CSV; - is standard output.")->type_name("OUT");
  command.add_option("--plot", options->plot, "Draws the results as a chart.")->type_name("OUT.svg");
  onParsed(command, action, bench, options);
}

void addConvert(CLI::App& app, std::function<void()>& action) {
  CLI::App& command = *app.add_subcommand("convert", "Writes the stored or grown strands to a file.");
  const auto options = std::make_shared<ConvertOptions>();
  command.add_option("-o,--output", options->output, "The file to write. Its extension chooses the format.")
      ->type_name("OUT")
      ->required();
  command.add_flag("--guides", options->guides, "Writes a hair mesh's guides instead, one point a layer.");
  command.add_flag("--with-guides", options->withGuides, "Writes those guides after the strands, marked as guides.");
  command.add_flag("--layers", options->layers, "Writes the hair mesh itself instead, as an OBJ of explicit layers.");
  addCount(command, "--samples", options->samples, "Writes the curve itself, at this many points a segment.");
  addNumber(command, "--simplify", options->simplify, "a length", limits::kCoordinate,
            "Keeps as few control points as leave all of them within this length of the curve.");
  addTime(command, options->time, "The moment to write. With --frames, that of frame 0.");
  command
      .add_option("--frames", options->frames,
                  "Frames A to B inclusive, counted from 0: as the samples of an .abc, or to -o name_%04d.hair.")
      ->type_name("A:B");
  command.add_option("--on", options->on, "Where the points are computed: cpu (the default), compute or tessellation.")
      ->type_name("NAME");
  addDevice(command, options->device);
  onParsed(command, action, convert, options, {"Light", "Camera", "Picture"});
}

void addInfo(CLI::App& app, std::function<void()>& action) {
  CLI::App& command = *app.add_subcommand("info", "Says what a file holds and how it was understood.");
  const auto options = std::make_shared<InfoOptions>();
  command.add_flag("--json", options->json, "Prints JSON.");
  onParsed(command, action, info, options, {"Hair", "Style", "Material", "Light", "Camera", "Motion", "Picture"});
}

void addPlot(CLI::App& app, std::function<void()>& action) {
  CLI::App& command = *app.add_subcommand("plot", "Draws curves through the points of a CSV file, as SVG.");
  const auto options = std::make_shared<PlotOptions>();
  command.add_option("POINTS", options->points, "A CSV file with x, y and perhaps z on each row.")->required();
  command.add_option("-o,--output", options->output, "The picture to write.")->type_name("OUT.svg")->required();
  addRepeatable(command, "--curve", "LIST", "Curve types, with commas between, or all. The default is hybrid.")
      ->each([options](const std::string& text) { options->curves.push_back(text); });
  command.add_flag("--closed", options->closed, "Joins the last point to the first.");
  addRepeatable(command, "--size", "WxH", "The picture's size in pixels.")->each([options](const std::string& text) {
    Settings settings;
    findSetting("picture.size").set(settings, text);
    options->size = settings.size;
  });
  command.callback([&action, options] { action = [options] { plot(*options); }; });
}

std::function<void()> printing(std::string text) {
  return [text = std::move(text)] { fmt::print("{}", text); };
}

// Makes `ringlet FILE` into `ringlet view FILE`, and `ringlet help X` into `ringlet X --help`.
void spellOutCommand(CLI::App& app, std::vector<std::string>& arguments) {
  if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  const std::string first = arguments.empty() ? "" : arguments.front();
  std::vector<std::string_view> commands;
  for (const CLI::App* command : app.get_subcommands({})) commands.push_back(command->get_name());
  if (std::ranges::count(commands, first) > 0 || first == "-h" || first == "--help" || first == "--version") return;

  std::error_code ignored;
  const bool bareWord = !first.empty() && !first.starts_with('-') && first.find_first_of("./") == std::string::npos;
  if (bareWord && !std::filesystem::exists(first, ignored)) {
    throw UsageError(
        fmt::format("there is no command or file '{}'; did you mean '{}'?", first, nearest(first, commands)));
  }
  arguments.insert(arguments.begin(), "view");
}

}  // namespace

std::function<void()> parseArguments(std::vector<std::string> arguments) {
  std::function<void()> action;
  CLI::App app("Ringlet, a real-time GPU hair renderer.", "ringlet");
  app.set_version_flag("--version", "ringlet " RINGLET_VERSION);
  app.require_subcommand(1);
  addView(app, action);
  addRender(app, action);
  addBench(app, action, arguments);
  addConvert(app, action);
  addInfo(app, action);
  addPlot(app, action);
  addDevices(app, action);
  addCheck(app, action);
  app.add_subcommand("settings", "Lists every setting.")->callback([&] { action = printing(settingsReference()); });
  app.footer(kExamples);  // after the commands, which would inherit it

  spellOutCommand(app, arguments);
  std::ranges::reverse(arguments);  // CLI11 takes them from the back
  try {
    app.parse(arguments);
  } catch (const CLI::CallForVersion& version) {
    return printing(fmt::format("{}\n", version.what()));
  } catch (const CLI::CallForHelp&) {
    return printing(app.help());
  } catch (const CLI::ParseError& error) {
    const auto given = app.get_subcommands();
    throw UsageError(
        fmt::format("{}; see 'ringlet {}--help'", error.what(), given.empty() ? "" : given[0]->get_name() + ' '));
  }
  return action;
}

}  // namespace ringlet::cli
