select full_name from users where id = $1
