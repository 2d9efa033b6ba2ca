%%{
    # The checks of RequestHead's grammar. The file that includes this defines the actions in its own language.
    machine head;

    line_end = "\r\n";
    request_line = upper+ >mark %method " " graph+ >mark %url " HTTP/1." [01] line_end;
    header = (alnum | [_\-])+ >mark %name ":" " "* (graph print*) >mark %value line_end;

    main := request_line header* line_end;
}%%
