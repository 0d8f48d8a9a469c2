import { version } from '../../package.json';
import { messageOf } from '../client/message';
import { ENGINES } from '../templating/engines';
import { checkCommand } from './check';
import { compileCommand } from './compile';
import { UsageError } from './errors';
import { syncCommand } from './sync';

const USAGE = `Usage:
  broadsheet compile FILE|- [--format html|text|mjml|json] [--site-url URL]
                            [--subject TEXT] [--preheader TEXT] [--language TAG]
                            [--data FILE.json] [--dialect NAME] [--map FIELD=NAME]...
                            [--blocks DIR]...
      Prints the email for a file of block markup: with --data as one recipient's
      message, with --dialect in a provider's syntax (${ ENGINES.map( ( { name } ) => name ).join( ', ' ) }).

  broadsheet check FILE|- [--json] [--site-url URL] [--subject TEXT] [--data FILE.json]
                          [--blocks DIR]... [--rules FILE.js]...
      Lists what would trouble its readers. An error, unlike a warning, exits with 1.

  broadsheet sync --site URL --user NAME [--blocks DIR]...
      Compiles every email of a site that is not ready, with the renderers in DIR.
      Reads an application password from BROADSHEET_PASSWORD.

Exit codes: 0 success, 1 the input has errors, 2 a wrong call.
`;

const COMMANDS = new Map( [
	[ 'compile', compileCommand ],
	[ 'check', checkCommand ],
	[ 'sync', syncCommand ],
] );

async function run( args: string[] ): Promise< number > {
	const [ name = '', ...rest ] = args;
	if ( name === 'help' || args.includes( '--help' ) || args.includes( '-h' ) ) {
		process.stdout.write( USAGE );
		return 0;
	}
	if ( name === '--version' ) {
		process.stdout.write( `${ version }\n` );
		return 0;
	}
	const command = COMMANDS.get( name );
	if ( ! command ) {
		throw new UsageError( name ? `There is no command "${ name }".` : 'Name a command.' );
	}
	return command( rest );
}

function isWrongCall( error: unknown ): boolean {
	return (
		error instanceof UsageError ||
		( error instanceof Error && 'code' in error && String( error.code ).startsWith( 'ERR_PARSE_ARGS' ) )
	);
}

// A reader such as `head` may stop before the email ends.
process.stdout.on( 'error', ( error: NodeJS.ErrnoException ) => process.exit( error.code === 'EPIPE' ? 0 : 1 ) );

process.exitCode = await run( process.argv.slice( 2 ) ).catch( ( error: unknown ) => {
	process.stderr.write( `error: ${ messageOf( error ) }\n${ isWrongCall( error ) ? `\n${ USAGE }` : '' }` );
	return isWrongCall( error ) ? 2 : 1;
} );
