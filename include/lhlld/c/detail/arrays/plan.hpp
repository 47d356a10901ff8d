// A call that was checked once, to be made again on other arrays.
#pragma once

#include "call.hpp"

namespace lhlld::detail::c {

class Plan {
 public:
  /// `call` was listed from `faces`, and has no eigensystem, whose arrays lie outside that struct.
  Plan(const lhlld_faces& faces, const Call& call)
      : count_{faces.count[0], faces.count[1], faces.count[2]},
        cell_stride_{faces.cell_stride[0], faces.cell_stride[1], faces.cell_stride[2]},
        axis_(faces.axis),
        precision_(faces.precision) {
    const auto note = [&](const Channel& c) {
      const lhlld_array* source = call.sources[c.buffer];
      sources_[c.buffer] = {bytes(source) - bytes(&faces), bytes(c.data) - bytes(source->data)};
      return nullptr;
    };
    copy(call, call_, note);
  }

  /// Lists the call on the addresses in `faces`. Returns false if it is plainly not the planned
  /// one.
  bool list(const lhlld_faces& faces, Call& call) const {
    bool same =
        same_three(faces.count, count_) && same_three(faces.cell_stride, cell_stride_) &&
        faces.axis == axis_ && faces.precision == precision_ &&
        (faces.pressure_apart != 0) == call_.apart && (faces.psi_energy != 0) == call_.psi_energy &&
        faces.eigensystem == nullptr &&
        (call_.cleaning_speed > 0 ? is_above(faces.cleaning_speed, 0) : faces.cleaning_speed == 0);
    if (!same) return false;
    copy(call_, call, [&](const Channel& c) {
      const Source source = sources_[c.buffer];
      char* data = nullptr;
      std::memcpy(&data, bytes(&faces) + source.member, sizeof data);
      if (data != nullptr) return data + source.further;
      same = false;
      return data;
    });
    call.cleaning_speed = faces.cleaning_speed;
    if (!same) call.inputs.clear(), call.outputs.clear();
    return same;
  }

 private:
  /// In bytes: where the struct holds an array's address, and how far from that a channel starts.
  struct Source {
    std::ptrdiff_t member, further;
  };

  template <class Index>
  static bool same_three(const Index (&a)[3], const Index (&b)[3]) {
    return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
  }

  static const char* bytes(const void* address) { return static_cast<const char*>(address); }

  template <class Address>
  LHLLD_ALWAYS_INLINE static void copy(const Call& from, Call& to, const Address& address) {
    static_cast<Request&>(to) = from;
    to.inputs.copy(from.inputs, address);
    to.outputs.copy(from.outputs, address);
  }

  std::size_t count_[3];
  std::ptrdiff_t cell_stride_[3];
  int axis_, precision_;
  Call call_;
  Source sources_[places];
};

}  // namespace lhlld::detail::c
