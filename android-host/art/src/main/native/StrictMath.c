// A phone's StrictMath is fdlibm, which Debian does not ship, and glibc's last bits differ from it.
// So the native methods are bound to the JDK's copy of fdlibm. JDK_LIB is set by setup.
#include <dlfcn.h>
#include <jni.h>
#include <stdio.h>

static void bind(JNIEnv* env, void* library, char* name, char* signature) {
  char symbol[64];
  snprintf(symbol, sizeof symbol, "Java_java_lang_StrictMath_%s", name);
  JNINativeMethod method = {name, signature, dlsym(library, symbol)};
  jclass strict_math = (*env)->FindClass(env, "java/lang/StrictMath");
  if (!method.fnPtr || (*env)->RegisterNatives(env, strict_math, &method, 1)) (*env)->FatalError(env, symbol);
}

void register_java_lang_StrictMath(JNIEnv* env) {
  // libjava will not load without libjvm, though no JVM is started.
  void* library = dlopen(JDK_LIB "/server/libjvm.so", RTLD_LAZY) ? dlopen(JDK_LIB "/libjava.so", RTLD_LAZY) : NULL;
  if (!library) (*env)->FatalError(env, dlerror());
  char* unary[] = {"sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "log", "log10", "log1p", "expm1", "sqrt"};
  for (size_t i = 0; i < sizeof unary / sizeof *unary; i++) bind(env, library, unary[i], "(D)D");
  bind(env, library, "atan2", "(DD)D");
  bind(env, library, "IEEEremainder", "(DD)D");
}
