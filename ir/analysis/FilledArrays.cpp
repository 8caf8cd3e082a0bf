#include "ir/analysis/FilledArrays.h"

namespace duck::ir {
namespace {

/// An array that a loop fills this far may get large pages, which are quicker to fill but take
/// memory even where nothing is stored. A lower share wastes more of that memory, and a higher one
/// misses arrays that are filled but for a border.
constexpr double mostlySetShare = 0.9;

/// Where paths meet, only what all of them have set is known. `into` is absent until one arrives.
void meetInto(std::optional<Regions> &into, const Regions &regions) {
  if (into)
    into->intersect(regions);
  else
    into = regions;
}

bool isLocal(Operand variable) { return !variable.isGlobal(); }

/// Returns the regions that name only globals, and so mean the same in every function.
Regions globalPart(Regions regions) {
  regions.removeIf(
      [](const Region &each) { return isLocal(each.array) || each.dependsOn(isLocal); });
  return regions;
}

/// Rules out the ends of widened ranges, which would overflow once an offset is added.
bool isPlausibleIndex(int64_t value) { return value >= -maxArrayLength && value <= maxArrayLength; }

} // namespace

/// A walk is one pass over a function's blocks. A region is never lost but to a change in a
/// variable that bounds it, so the jumps back need no second pass.
class FilledArrays::Walk {
public:
  Walk(FilledArrays &whole, uint32_t index, bool isFinal)
      : whole(whole), program(whole.program), index(index), shape(whole.shapes[index]),
        function(shape.function), isFinal(isFinal), arriving(shape.flow.blocks.size()) {}

  void run(const Regions &atEntry) {
    if (!shape.isStructured) {
      runUnstructured(atEntry);
      return;
    }
    arriving[0] = atEntry;
    std::optional<Regions> atExit;
    for (block = 0; block < arriving.size(); block++) {
      if (!arriving[block])
        continue;
      set = std::move(*arriving[block]);
      const Loop *loop = shape.loopOf[block] ? &shape.loops[*shape.loopOf[block]] : nullptr;
      bool isHeader = loop && loop->header == block;
      if (isHeader)
        enterLoop(*loop);
      const Block &current = shape.flow.blocks[block];
      for (number = current.begin; number < current.end; number++) {
        if (loop && !isFinal && !loop->counter.isNone() && number == loop->increment)
          whole.setByIteration[loop] = set;
        transfer();
      }
      if (current.successors.empty())
        meetInto(atExit, set);
      for (uint32_t successor : current.successors) {
        if (isHeader && !loop->counter.isNone() && successor > loop->latch)
          leavingLoop[loop] = set;
        else if (successor > block)
          meetInto(arriving[successor], set);
      }
      leaveLoops();
    }
    if (!isFinal && atExit)
      whole.onReturn[index] = globalPart(*atExit);
  }

private:
  /// With no loops to go by, each block starts from the constant regions that the function did.
  void runUnstructured(Regions atEntry) {
    atEntry.removeIf([](const Region &each) { return each.dependsOn(&Operand::isVariable); });
    for (block = 0; block < arriving.size(); block++) {
      set = atEntry;
      for (number = shape.flow.blocks[block].begin; number < shape.flow.blocks[block].end; number++)
        transfer();
    }
  }

  /// A region whose bound changes in the loop would mean other elements in the next iteration.
  void enterLoop(const Loop &loop) {
    set.removeIf([&](const Region &each) {
      return each.dependsOn([&](Operand variable) { return shape.changes(loop, variable); });
    });
    if (isFinal)
      addEarlierIterations(loop, {loop.counter, 0}, set);
  }

  /// The exit of a counted loop waits until its body has been seen.
  void leaveLoops() {
    auto isDone = [&](const auto &entry) {
      const Loop &loop = *entry.first;
      for (uint32_t later = block + 1; later <= loop.latch; later++)
        if (arriving[later])
          return false;
      Regions after = entry.second;
      // There are two accounts of how far the counter got: a number that it surely reached, and the
      // loop's own limit, which may be a variable as in `i < n`.
      Interval atExit = whole.ranges.counter(loop).atExit;
      int64_t reached = stride(loop) > 0 ? atExit.low : atExit.high;
      if (isPlausibleIndex(reached))
        addEarlierIterations(loop, {{}, reached}, after);
      if (loop.last && !atExit.isSingle() && stride(loop) > 0)
        addEarlierIterations(loop, {loop.last->base, loop.last->offset + 1}, after);
      for (const Region &region : after)
        if (const Variable &array = program.variable(function, region.array);
            region.size() >= mostlySetShare * static_cast<double>(array.length()))
          whole.mostlySet.insert(&array);
      meetInto(arriving[shape.flow.blocks[loop.header].successors[1]], after);
      return true;
    };
    std::erase_if(leavingLoop, isDone);
  }

  /// Returns 1 or -1, or 0 if the loop does not count by ones.
  int64_t stride(const Loop &loop) const {
    if (loop.counter.isNone() || whole.ranges.of(loop.increment, 1) != Interval{1, 1})
      return 0;
    return program.quads[loop.increment].opcode == Opcode::Add ? 1 : -1;
  }

  /// Adds what the loop has set by the time its counter gets to `reached`.
  void addEarlierIterations(const Loop &loop, Linear reached, Regions &regions) const {
    Interval atEntry = whole.ranges.counter(loop).atEntry;
    int64_t direction = stride(loop);
    // If the start is uncertain, only the iterations from the latest possible start are sure to
    // run.
    int64_t first = direction > 0 ? atEntry.high : atEntry.low;
    if (direction == 0 || !isPlausibleIndex(first))
      return;
    // A region that is one element thick at the counter, and otherwise the same in every iteration,
    // is stretched over the counter's values: m[i .. i][0 .. 9] becomes m[0 .. i - 1][0 .. 9].
    for (Region region : whole.setByIteration[&loop]) {
      auto counted = std::ranges::find_if(region.extents, [&](const Extent &extent) {
        return extent.low.base == loop.counter && extent.low == extent.high;
      });
      if (counted == region.extents.end())
        continue;
      int64_t offset = counted->low.offset;
      *counted = {};
      if (region.dependsOn([&](Operand variable) { return shape.changes(loop, variable); }))
        continue;
      Linear start = {{}, first + offset};
      Linear stop = {reached.base, reached.offset + offset - direction};
      *counted = direction > 0 ? Extent{start, stop} : Extent{stop, start};
      regions.add(region);
    }
  }

  /// Returns the most that `value` can be, if its variable is the counter of an enclosing loop.
  std::optional<Linear> ceilingOf(Linear value) const {
    for (std::optional<uint32_t> at = shape.loopOf[block]; at; at = shape.loops[*at].parent) {
      const Loop &loop = shape.loops[*at];
      if (loop.last && loop.counter == value.base && block != loop.header &&
          number <= loop.increment)
        return Linear{loop.last->base, loop.last->offset + value.offset};
    }
    return std::nullopt;
  }

  /// Returns what is known of the indexes of an address, or of a whole array.
  Indexes indexesOf(Operand storage, const Variable &array) const {
    Indexes indexes;
    for (size_t dimension = 0; dimension < array.dimensions.size(); dimension++)
      indexes[dimension].range = {0, array.dimensions[dimension] - 1};
    // An address comes from a chain of VERIFs, one for each index, which leads back to the array.
    while (storage.isTemporary()) {
      uint32_t at = shape.definitions.numberOf(storage);
      Index &each = indexes[function.temporaries[storage.index].indexes - 1];
      each.range = each.range.meet(whole.ranges.of(at, 1));
      each.value = shape.definitions.asLinear(program.quads[at].right, at, number);
      if (Interval range = whole.ranges.of(at, 1); range.isSingle() && isPlausibleIndex(range.low))
        each.value = Linear{{}, range.low};
      each.ceiling = each.value ? ceilingOf(*each.value) : std::nullopt;
      storage = program.quads[at].left;
    }
    return indexes;
  }

  /// Tries to prove that what the quadruple touches is set, and adds its element.
  void access(const Quad &quad) {
    Operand storage = quad.role(2) == Role::Storage ? quad.result : quad.left;
    Operand array = Program::owner(function, storage);
    if (quad.opcode == Opcode::Verify || !program.isArray(function, array))
      return;
    const Variable &variable = program.variable(function, array);
    if (whole.copiedTo.contains(&variable))
      return;
    Indexes indexes = indexesOf(storage, variable);
    whole.proven[number] = isFinal && set.covers(array, indexes);
    // A read that has not failed shows as much as a store.
    if (quad.opcode != Opcode::Store && (quad.opcode != Opcode::Load || whole.proven[number]))
      return;
    Region region = {array};
    for (size_t dimension = 0; dimension < variable.dimensions.size(); dimension++) {
      const std::optional<Linear> &value = indexes[dimension].value;
      if (!value)
        return;
      region.extents[dimension] = {*value, *value};
    }
    set.add(region);
  }

  void transfer() {
    const Quad &quad = program.quads[number];
    access(quad);
    if (quad.opcode == Opcode::Era)
      arguments.emplace_back();
    if (whole.calls.parameterAt(number)) {
      for (Region region : set) {
        if (region.array == quad.left && !region.dependsOn(&Operand::isVariable)) {
          region.array = {Operand::Kind::Local, quad.result.index - 1};
          arguments.back().add(region);
        }
      }
    }
    if (quad.callsFunction() && isFinal) {
      for (const Region &region : globalPart(set))
        arguments.back().add(region);
      meetInto(whole.onEntry[quad.left.index], arguments.back());
    }
    if (quad.opcode == Opcode::Gosub)
      arguments.pop_back();

    // Once i changes, a[0 .. i] no longer names the elements that were set.
    if (!quad.callsFunction() && !quad.written().isVariable())
      return;
    auto isChanged = [&](Operand variable) {
      return shape.definitions.effects.mayChange(quad, variable);
    };
    set.removeIf([&](const Region &each) { return each.dependsOn(isChanged); });
    if (quad.callsFunction())
      for (const Region &region : whole.onReturn[quad.left.index])
        if (!region.dependsOn([&](Operand variable) { return variable == quad.written(); }))
          set.add(region);
  }

  FilledArrays &whole;
  const Program &program;
  const uint32_t index;
  const FunctionShape &shape;
  const Function &function;
  /// The first walk learns what loops and functions set. The final one proves reads with that.
  const bool isFinal;

  uint32_t block = 0;
  uint32_t number = 0;
  /// `set` is what is set at quadruple `number`. For each block, `arriving` is what is set on all
  /// the paths that have reached it so far.
  Regions set;
  std::vector<std::optional<Regions>> arriving;
  std::map<const Loop *, Regions> leavingLoop;
  /// Each open call has here the regions of its array arguments, as the callee names them.
  std::vector<Regions> arguments;
};

FilledArrays::FilledArrays(const Program &program, const CallGraph &calls,
                           const std::vector<FunctionShape> &shapes, const Ranges &ranges)
    : program(program), calls(calls), shapes(shapes), ranges(ranges), onReturn(shapes.size()),
      onEntry(shapes.size()), proven(program.quads.size()) {
  for (const Function &function : program.functions)
    for (uint32_t number : function.quadNumbers())
      if (program.quads[number].opcode == Opcode::Copy)
        copiedTo.insert(&program.variable(function, program.quads[number].result));
  for (const std::vector<uint32_t> &group : calls.groups)
    for (uint32_t function : group)
      Walk(*this, function, false).run({});
  onEntry[program.mainIndex()].emplace();
  for (size_t group = calls.groups.size(); group-- > 0;)
    solveGroup(calls.groups[group]);
}

// A recursive call may know less than the first call did, and then the group is walked again.
void FilledArrays::solveGroup(const std::vector<uint32_t> &group) {
  // After this many attempts, the functions are taken to know nothing on entry, which is always
  // true. Each further attempt would walk the whole group again.
  constexpr int maxAttempts = 4;
  for (int attempt = 0; attempt <= maxAttempts; attempt++) {
    std::vector<std::optional<Regions>> assumed;
    for (uint32_t function : group) {
      if (attempt == maxAttempts)
        onEntry[function].emplace();
      assumed.push_back(onEntry[function]);
      if (const std::optional<Regions> &atEntry = assumed.back())
        Walk(*this, function, true).run(*atEntry);
    }
    if (std::ranges::equal(group, assumed, {},
                           [&](uint32_t function) { return onEntry[function]; }))
      return;
  }
}

} // namespace duck::ir
