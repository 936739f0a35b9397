function stop()
%HUSHLINK.STOP Ends the process that answers HUSHLINK.SOLVE and HUSHLINK.EVALUATE.
%   It also ends by itself when MATLAB or Octave does. The next call starts a new one, which
%   reads the environment variables HUSHLINK, JAVA_HOME and JAVA_OPTS afresh.
%
%   See also HUSHLINK.SOLVE.
hushlink.internal.call();
end
