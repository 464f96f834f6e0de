#include "emulator.hpp"

#include "engine.hpp"

namespace planarc::detail {

std::shared_ptr<const Device_engine> open_emulator(std::shared_ptr<Emulator> emulator) {
  return std::make_shared<emulated::Engine>(emulated::Device(std::move(emulator)));
}

}  // namespace planarc::detail
