import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.*;

/** Compiles each of the given files by itself, in one virtual machine, and prints the errors. It writes no classes. */
class CompileEach {
    public static void main(String[] paths) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        JavaFileManager discarding = new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location at, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new ForwardingJavaFileObject<>((JavaFileObject) sibling) {
                    @Override
                    public OutputStream openOutputStream() {
                        return OutputStream.nullOutputStream();
                    }
                };
            }
        };
        DiagnosticListener<JavaFileObject> errors = found -> {
            if (found.getKind() == Diagnostic.Kind.ERROR) System.out.println(found);
        };
        for (String path : paths) {
            compiler.getTask(null, discarding, errors, List.of("-proc:none"), null, files.getJavaFileObjects(path)).call();
        }
    }
}
