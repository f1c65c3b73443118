package org.groundwork.infra.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.stream.Collectors;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.infra.runtime.PlatformException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. Only a fault of the program shows a stack trace. */
final class Failures implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    private final Console console;

    Failures(Console console) {
        this.console = console;
    }

    @Override
    public int handleParseException(ParameterException failure, String[] arguments) {
        console.error(reason(failure));
        console.progress(new Text("用法见 %s --help", "See %s --help")
                .with(failure.getCommandLine().getCommandSpec().qualifiedName()));
        return ExitStatus.REFUSED;
    }

    @Override
    public int handleExecutionException(Exception thrown, CommandLine line, ParseResult parsed) {
        Exception failure = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (failure instanceof InputException refused) {
            console.error(refused.reason());
            return ExitStatus.REFUSED;
        }
        if (failure instanceof PlatformException broken) {
            console.error(broken.reason());
            return ExitStatus.BROKEN;
        }
        if (failure instanceof FileSystemException file) {
            console.error(new Text("%s：%s", "%s: %s").with(String.valueOf(file.getFile()), reason(file)));
            return ExitStatus.REFUSED;
        }
        if (failure instanceof IOException) {
            console.error(new Text("读写失败：%s", "Reading or writing failed: %s").with(failure.toString()));
            return ExitStatus.BROKEN;
        }
        console.error(new Text("程序内部错误，请连同以下内容一并报告。", "An internal fault. Please report it with what follows."));
        thrown.printStackTrace(console.err());
        return ExitStatus.BROKEN;
    }

    private static Text reason(ParameterException failure) {
        if (failure instanceof UnmatchedArgumentException unmatched) {
            return new Text("无法识别的命令或参数：%s", "Unknown command or argument: %s")
                    .with(String.join(" ", unmatched.getUnmatched()));
        }
        if (failure instanceof MissingParameterException missing) {
            return new Text("缺少参数：%s", "Missing: %s")
                    .with(missing.getMissing().stream().map(Failures::name).collect(Collectors.joining(", ")));
        }
        if (failure.getArgSpec() != null && failure.getValue() != null) {
            return new Text("%s 不能取“%s”", "%s cannot be '%s'").with(name(failure.getArgSpec()), failure.getValue());
        }
        return new Text("参数有误：%s", "%s").with(String.valueOf(failure.getMessage()));
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? option.longestName() + " " + option.paramLabel()
                : argument.paramLabel();
    }

    private static Text reason(FileSystemException failure) {
        if (failure instanceof NoSuchFileException) {
            return new Text("文件或文件夹不存在", "no such file or folder");
        }
        if (failure instanceof AccessDeniedException) {
            return new Text("没有访问权限", "permission denied");
        }
        if (failure instanceof FileAlreadyExistsException) {
            return new Text("已有同名文件", "a file of this name is in the way");
        }
        if (failure instanceof NotDirectoryException) {
            return new Text("不是文件夹", "not a folder");
        }
        return new Text("无法读写（%s）", "cannot be read or written (%s)").with(String.valueOf(failure.getReason()));
    }
}
