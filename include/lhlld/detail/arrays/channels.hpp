// The list of a host's arrays that a call reads or writes.
#ifndef LHLLD_DETAIL_ARRAYS_CHANNELS_HPP
#define LHLLD_DETAIL_ARRAYS_CHANNELS_HPP

#include "../compiler/config.hpp"

namespace lhlld::detail {

template <class Item>
struct Range {
  Item *first, *past;

  [[nodiscard]] LHLLD_ALWAYS_INLINE Item* begin() const { return first; }
  [[nodiscard]] LHLLD_ALWAYS_INLINE Item* end() const { return past; }
  LHLLD_ALWAYS_INLINE Item& operator[](std::ptrdiff_t n) const { return first[n]; }
};

/// One array, with its number among those of the kernel, and that of its buffer.
struct Channel {
  void* data;
  std::uint32_t place, buffer;
};

/// Channels with the same strides, as most of a call's have. They share the work on indices.
struct Bundle : Range<Channel> {
  std::ptrdiff_t stride[4];  ///< the last is between layers of blocks, which only Fortran has
};

template <std::size_t Capacity>
class Channels {
 public:
  LHLLD_ALWAYS_INLINE Channels() = default;
  Channels(const Channels&) = delete;

  /// The list is whole once its Adder is gone. Unlike the list, an Adder stays in registers.
  class Adder {
   public:
    LHLLD_ALWAYS_INLINE explicit Adder(Channels& list)
        : list_(list), next_(list.channels_), next_bundle_(list.bundles_) {}
    Adder(const Adder&) = delete;
    LHLLD_ALWAYS_INLINE ~Adder() {
      if (next_bundle_ != list_.bundles_) next_bundle_[-1].past = next_;
      list_.next_ = next_, list_.next_bundle_ = next_bundle_;
    }

    LHLLD_ALWAYS_INLINE void add(const void* data, const std::ptrdiff_t (&s)[3], std::size_t place,
                                 std::size_t buffer) {
      if (s[0] != i_ || s[1] != j_ || s[2] != k_) {
        if (next_bundle_ != list_.bundles_) next_bundle_[-1].past = next_;
        i_ = s[0], j_ = s[1], k_ = s[2];
        *next_bundle_++ = {{next_, next_}, {i_, j_, k_, layer_}};
      }
      // NOLINTNEXTLINE(*-const-cast): an output's is not const
      *next_++ = {const_cast<void*>(data), static_cast<std::uint32_t>(place),
                  static_cast<std::uint32_t>(buffer)};
    }

    /// For the arrays that follow.
    LHLLD_ALWAYS_INLINE void set_layer_stride(std::ptrdiff_t stride) {
      layer_ = stride, i_ = PTRDIFF_MIN;
    }

   private:
    Channels& list_;
    Channel* next_;
    Bundle* next_bundle_;
    std::ptrdiff_t layer_ = 0;
    std::ptrdiff_t i_ = PTRDIFF_MIN, j_ = 0,
                   k_ = 0;  ///< the last strides, which no array has at first
  };

  /// Becomes `other`, but that each channel's array lies at address(channel).
  template <class Address>
  LHLLD_ALWAYS_INLINE void copy(const Channels& other, const Address& address) {
    Channel* next = channels_;
    next_bundle_ = bundles_;
    for (const Bundle& b : other.bundles()) {
      Channel* first = next;
      for (const Channel& c : b) *next++ = {address(c), c.place, c.buffer};
      *next_bundle_++ = {{first, next}, {b.stride[0], b.stride[1], b.stride[2], b.stride[3]}};
    }
    next_ = next;
  }

  LHLLD_ALWAYS_INLINE void clear() { next_ = channels_, next_bundle_ = bundles_; }

  [[nodiscard]] LHLLD_ALWAYS_INLINE Range<const Bundle> bundles() const {
    return {bundles_, next_bundle_};
  }
  [[nodiscard]] LHLLD_ALWAYS_INLINE Range<const Channel> all() const { return {channels_, next_}; }

 private:
  Channel* next_ = channels_;
  Bundle* next_bundle_ = bundles_;
  Channel channels_[Capacity];
  Bundle bundles_[Capacity];
};

}  // namespace lhlld::detail

#endif
