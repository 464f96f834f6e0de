// Parts of the command that it loads only when it needs them.
#pragma once

namespace planarc::tool {

/// A function of the module in this file, which lies beside the program or in its library folder. Throws
/// `Backend_error` with the cause.
void* entry_of_module(const char* file_name, const char* entry_name);

}  // namespace planarc::tool
