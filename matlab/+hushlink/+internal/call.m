function result = call(operation, given)
%CALL Hands arguments to the one Hushlink process, and returns its result or raises its error.
%   The process is started if there is none, and once more if it has died. Without arguments,
%   it is ended. The files are described in the engine's Server.
persistent kept
% The process ends with the last copy of its struct. While it works this function has the only
% one, so Ctrl-C ends it and leaves no late reply for the next call.
process = kept;
kept = [];
if nargin == 0
    return
end
request = [{operation, pwd()}, given];
for attempt = 1:2
    if isempty(process)
        process = hushlink.internal.launch();
    end
    problem = ask(process, request);
    if ~isempty(problem) && isThere(process.open)
        kept = process;
        error('hushlink:invalidInput', ...
              'the arguments cannot be saved (%s); give numbers, text, cells or structs', problem);
    elseif isempty(problem) && await(process) && isThere(process.open)
        reply = load(process.reply, '-mat');
        kept = process;
        result = unpack(reply);
        return
    end
    printed = readText(process.log);
    process = [];
end
error('hushlink:failed', ['the Hushlink process ended without an answer. Check that Java 17 ', ...
      'or later is there, and that the launcher is on the PATH or named by the environment ', ...
      'variable HUSHLINK. It printed:\n%s'], printed);
end

function problem = ask(process, request)
problem = '';
try
    if process.inOctave
        save(process.request, 'request', '-v6');
    else
        request = convertContainedStringsToChars(request);
        save(process.request, 'request', '-v7', '-nocompression');
    end
    fclose(fopen(process.asked, 'w'));
catch failure
    problem = failure.message;
end
end

function answered = await(process)
% Most answers come within a millisecond, which is less than the shortest pause.
busySeconds = 0.03;
pauseSeconds = 0.005;
% A process is dead if this many pauses bring no new pulse. Counting them, and not the time,
% spares one whose computer has slept.
patience = 2000;

started = tic();
pulse = '';
unchanged = 0;
answered = true;
while isThere(process.asked)
    if toc(started) > busySeconds
        if isThere(process.ended) || unchanged == patience
            answered = false;
            return
        end
        pause(pauseSeconds);
        latest = readText(process.pulse);
        % Before the first pulse, the launcher may be building Hushlink.
        unchanged = (unchanged + 1) * (strcmp(latest, pulse) && isThere(process.pulse));
        pulse = latest;
    end
end
end

function result = unpack(reply)
if ~isfield(reply, 'result')
    error(['hushlink:', reply.kind], '%s', reply.message);
end
if isfield(reply, 'alerts')
    cellfun(@(sentence) warning('hushlink:warning', '%s', sentence), reply.alerts);
end
result = reply.result;
end

function answer = isThere(name)
file = fopen(name, 'r');
answer = file >= 0;
if answer
    fclose(file);
end
end

function text = readText(name)
text = '';
file = fopen(name, 'r');
if file >= 0
    text = fread(file, [1, Inf], '*char');
    fclose(file);
end
end
